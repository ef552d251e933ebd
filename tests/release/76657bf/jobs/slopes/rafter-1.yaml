size: 2x12 DF-L No.2 @ 24 in o.c.
pitch: 9/12
span: 12 ft
overhang: {left: 18 in}
bearing: [3.5 in, 1.5 in]
lateral_support: {top: braced, bottom: auto}
code: IBC 2021
loads:
- {dead: 15 psf, snow: 25 psf, roof_live: 20 psf, wind_up: 12 psf}
