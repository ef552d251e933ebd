size: 2x10 DF-L No.2 @ 24 in o.c.
pitch: 6/12
span: 13 ft
overhang: {left: 18 in}
bearing: [{length: 3.5 in, birdsmouth: true}, hanger]
lateral_support: {top: braced, bottom: auto}
deflection: {live: L/240, total: L/180}
loads:
  - {dead: 15 psf, snow: 25 psf}
