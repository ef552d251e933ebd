mark: G1
size: W10x22
span: [16 ft, 14 ft]
bearing: [{length: 5.5 in, plate: Hem-Fir}, 6 in, {length: 5.5 in, plate: Hem-Fir}]
lateral_support: {top: braced, bottom: auto}
loads:
  - {dead: 15 psf, live: 40 psf, width: 13 ft}
