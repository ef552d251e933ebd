size: W12x26
span: [11 ft, 15 ft]
bearing: 3.5 in
lateral_support: braced
code: IBC 2024
loads:
- {dead: 218 plf, live: 104 plf}
- {dead: 1700 lb, roof_live: 2600 lb, at: 5 ft}
