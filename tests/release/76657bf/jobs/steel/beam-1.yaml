size: W10x22
span: [17 ft]
bearing: {length: 5.5 in, plate: Hem-Fir}
lateral_support: unbraced
code: IBC 2024
loads:
- {dead: 80 plf, live: 456 plf}
- {dead: 1900 lb, roof_live: 1300 lb, at: 5 ft}
