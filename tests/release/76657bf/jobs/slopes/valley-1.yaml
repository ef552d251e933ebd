size: 6x12 DF-L No.1
valley: {run: 9 ft, pitch: 4/12}
bearing: [3.5 in, hanger]
lateral_support: braced
code: IBC 2018
loads:
- {dead: 15 psf, snow: 25 psf}
