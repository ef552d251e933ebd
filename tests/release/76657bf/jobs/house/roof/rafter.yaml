title: Rafter
mark: RB1
size: 2x10 @ 24" o.c.
pitch: 6/12
span: 13 ft
overhang: {left: 2 ft}
bearing: [{length: 3.5 in, birdsmouth: true}, hanger]
loads: [roof]
