title: Ridge beam
size: GLB 5-1/2x16-1/2 24F-V4
span: [20 ft, 20 ft]
bearing: [5.5 in, 7.5 in, 5.5 in]
shear_reduction: false # the rafters hang on its sides
loads:
  - {label: Rafters on both sides, reaction: R1, support: right, count: 2}
