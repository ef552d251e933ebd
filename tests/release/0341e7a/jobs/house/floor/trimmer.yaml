title: Stair trimmer
mark: F3
material: lsl
grade: TimberStrand 1.55E
size: 3.5x9.5
span: 13 ft
bearing: 2.5 in
loads:
  - {label: Floor, dead: 12 psf, live: 40 psf, width: 16 in}
  - {label: Stair header, reaction: floor/stair-header, support: 1, at: 9 ft}
