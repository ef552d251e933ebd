size: 2x12 Hem-Fir No.1 @ 16 in o.c.
pitch: 12/12
span: 10 ft
bearing: [3.5 in, 1.5 in]
lateral_support: {top: braced, bottom: auto}
code: IBC 2021
loads:
- {dead: 15 psf, snow: 40 psf, roof_live: 20 psf, wind_up: 12 psf}
