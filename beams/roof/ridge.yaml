title: Ridge beam
mark: RB2
size: GLB 5-1/8x13-1/2 24F-V4
span: [18 ft, 16 ft]
bearing: [5.5 in, 7.25 in, 5.5 in]
plate: none
rests_on: a post in the gable wall
loads:
  - {label: Rafters on both sides, reaction: RB1, support: right, count: 2}
