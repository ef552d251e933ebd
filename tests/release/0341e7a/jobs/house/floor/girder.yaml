title: Main girder
mark: F4
material: psl
grade: Parallam 2.0E
size: 5.25x11.875
span: [12 ft, 8 ft, 14 ft]
bearing: [3.5 in, 7.25 in, 7.25 in, 3.5 in]
creep: true
loads:
  - {label: North joists, reaction: floor/joist, support: 2, spacing: 16 in}
  - {label: South joists, reaction: floor/joist, support: 1, spacing: 16 in, from: 0 ft, to: 26 ft}
  - {label: Stair trimmer, reaction: floor/trimmer, support: 2, at: 26 ft}
  - {label: Ridge post, reaction: roof/ridge, support: 2, at: 18 ft}
  - {label: Partition, dead: 80 plf, from: 2 ft, to: 16 ft}
