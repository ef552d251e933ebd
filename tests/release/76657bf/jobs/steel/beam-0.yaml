size: W8x18
span: [19 ft]
bearing: {length: 5.5 in, plate: Hem-Fir}
lateral_support: braced
code: IBC 2021
loads:
- {dead: 195 plf, live: 341 plf}
- {dead: 1700 lb, roof_live: 3000 lb, at: 5 ft}
