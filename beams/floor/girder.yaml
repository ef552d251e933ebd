title: Main girder
mark: F4
size: 5-1/4x11-7/8 Parallam 2.0E
span: [12 ft, 8 ft, 14 ft]
bearing: [3.5 in, 7.25 in, 7.25 in, 3.5 in]
plate: none
creep: true
rests_on: a pocket in the foundation wall
loads:
  - {label: North joists, reaction: F1, support: right}
  - {label: South joists, reaction: F1, support: left, to: 26 ft}
  - {label: Stair trimmer, reaction: F3, support: right, at: 26 ft}
  - {label: Ridge post, reaction: P1, at: support 3 - 2 ft}
  - {label: Partition, load: wall, height: 8 ft, from: 2 ft, to: 16 ft}
