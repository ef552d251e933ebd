size: HSS6x4x1/4
span: [18 ft, 16 ft]
bearing: {length: 5.5 in, plate: Hem-Fir}
lateral_support: unbraced
code: IBC 2024
loads:
- {dead: 207 plf, live: 358 plf}
- {dead: 1700 lb, roof_live: 2300 lb, at: 2 ft}
