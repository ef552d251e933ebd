size: 4x12 DF-L No.1
hip: {run: 12 ft, pitch: 6/12}
overhang: {left: 2 ft}
bearing: [{length: 3.5 in, birdsmouth: true}, hanger]
lateral_support: {top: braced, bottom: auto}
deflection: {live: L/240, total: L/180}
loads:
  - {dead: 15 psf, snow: 25 psf}
