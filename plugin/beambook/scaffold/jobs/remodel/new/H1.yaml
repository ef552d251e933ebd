title: Patio door header
size: 4x12 DF-L No.1
clear_span: 6 ft
bearing: 2 trimmers
lateral_support: unbraced
loads:
  - {label: Existing roof trusses, load: roof, trib: 24/2 + 2}
  - {label: Wall above, load: wall, height: 9 ft}
  - {reaction: J1, support: left}
