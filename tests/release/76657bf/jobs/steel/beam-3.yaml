size: W6x15
span: [10 ft]
bearing: {length: 5.5 in, plate: Hem-Fir}
lateral_support: unbraced
code: IBC 2024
loads:
- {dead: 139 plf, live: 276 plf}
- {dead: 1200 lb, roof_live: 2600 lb, at: 5 ft}
