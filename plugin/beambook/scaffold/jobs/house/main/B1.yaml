title: Floor girders, one on each side of the center post
size: GLB 5-1/2x18 24F-V4
span: 20 ft
bearing: 3.5 in
loads:
  - {label: Joists on both sides, reaction: J1, support: right, count: 2}
  - {label: Partition, load: wall, height: 8 ft}
