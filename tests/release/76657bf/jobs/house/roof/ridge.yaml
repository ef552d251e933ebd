title: Ridge beam
mark: RB2
size: GLB 5-1/8x13-1/2 24F-V4
span: [18 ft, 16 ft]
bearing: [5.5 in, 7.25 in, 5.5 in]
plate: none
loads:
  - {label: North rafters, reaction: RB1, support: right}
  - {label: South rafters, reaction: RB1, support: right}
