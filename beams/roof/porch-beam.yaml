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
  - {label: Drift at the wall, load: porch drift, trib: 4 ft, from: right}
