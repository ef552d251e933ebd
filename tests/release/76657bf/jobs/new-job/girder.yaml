title: Floor girder
mark: B1
size: auto GLB 24F-V4
auto: {width: 3.5 in}
span: 14 ft
bearing: 3.5 in
loads:
  - {label: Joists, reaction: J1, support: right}
