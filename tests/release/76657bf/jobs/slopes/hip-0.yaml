size: 4x12 DF-L No.1
hip: {run: 13 ft, pitch: 6/12}
bearing: [3.5 in, hanger]
lateral_support: braced
code: IBC 2018
loads:
- {dead: 15 psf, snow: 25 psf}
