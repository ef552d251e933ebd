title: Stair header
mark: F2
size: auto
auto: {width: 2, max_plies: 2, max_depth: 9.25 in}
span: 7 ft
bearing: 2 in
shear_reduction: false
loads:
  - {label: Tail joists, dead: 12 psf, live: 40 psf, width: 4.5 ft}
  - {label: Stair stringers, dead: 60 plf, live: 200 plf, from: 0 ft, to: 3.5 ft}
