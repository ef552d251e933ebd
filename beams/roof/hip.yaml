title: Porch hip
mark: RB6
size: (2) 2x8
hip: {run: 8 ft, pitch: 6/12}
overhang: {left: 1'-5"}
bearing: [{length: 3.5 in, birdsmouth: true}, hanger]
rests_on: the house wall
loads: [roof]
