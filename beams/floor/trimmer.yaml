title: Stair trimmer
mark: F3
size: 3-1/2x9-1/2 TimberStrand 1.55E
span: 13 ft
rests_on: the foundation wall
loads:
  - {load: floor, trib: 16 in}
  - {label: Stair header, reaction: F2, support: left, at: 9 ft}
