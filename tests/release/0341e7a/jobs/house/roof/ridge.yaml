title: Ridge beam
mark: RB2
material: glulam
grade: 24F-V4 DF/DF
size: 5.125x13.5
span: [18 ft, 16 ft]
bearing: [5.5 in, 7.25 in, 5.5 in]
loads:
  - {label: North rafters, reaction: roof/rafter, support: 2, spacing: 24 in}
  - {label: South rafters, reaction: roof/rafter, support: 2, spacing: 24 in}
