title: Rafters
size: 2x10 @ 24" o.c.
pitch: 6/12
span: 14 ft
overhang: {left: 2 ft}
bearing: [{length: 3.5 in, birdsmouth: true, plate: Douglas Fir-Larch}, hanger]
loads: [roof]
