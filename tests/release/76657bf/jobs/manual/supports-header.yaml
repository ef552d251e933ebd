size: 4x10 DF-L No.2
clear_span: 6 ft
bearing: [2 trimmers, {hanger: HU410, length: 2.5 in}]
lateral_support: braced
loads:
  - {dead: 120 plf, live: 320 plf}
