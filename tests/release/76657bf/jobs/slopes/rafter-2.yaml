size: 2x10 Hem-Fir No.1 @ 24 in o.c.
pitch: 12/12
span: 15 ft
bearing: [3.5 in, hanger]
lateral_support: {top: braced, bottom: auto}
code: IBC 2021
loads:
- {dead: 15 psf, snow: 40 psf, roof_live: 20 psf, wind_up: 12 psf}
