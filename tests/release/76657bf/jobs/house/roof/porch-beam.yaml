title: Porch beam with drifted snow
mark: RB5
size: 6x10 DF-L No.1
span: 12 ft
bearing: 5.5 in
plate: none
lateral_support: 2 ft
loads:
  - {label: Porch roof, load: roof, trib: 8/2 + 1}
  - {label: Hip, reaction: RB6, support: left, at: start}
  - {label: Drift at the wall, snow: [0 plf, 180 plf], from: 5 ft, to: end}
