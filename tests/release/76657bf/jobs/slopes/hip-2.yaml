size: (2) 2x10 DF-L No.2
hip: {run: 8 ft, pitch: 6/12}
bearing: [3.5 in, hanger]
lateral_support: braced
code: IBC 2018
loads:
- {dead: 15 psf, snow: 25 psf}
