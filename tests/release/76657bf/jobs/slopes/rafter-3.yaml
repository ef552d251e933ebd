size: 2x12 Hem-Fir No.1 @ 16 in o.c.
pitch: 6/12
span: 9 ft
overhang: {left: 18 in}
bearing:
- {length: 3.5 in, birdsmouth: true}
- hanger
lateral_support: {top: braced, bottom: auto}
code: IBC 2021
loads:
- {dead: 15 psf, snow: 25 psf, roof_live: 20 psf, wind_up: 25 psf}
