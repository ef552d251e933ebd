size: C8x11.5
span: [14 ft]
bearing: {length: 5.5 in, plate: Hem-Fir}
lateral_support: 4 ft
code: IBC 2024
loads:
- {dead: 105 plf, live: 195 plf}
- {dead: 1400 lb, roof_live: 800 lb, at: 7 ft}
