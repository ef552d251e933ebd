title: Stair header
mark: F2
size: auto
auto: {width: 2, max_plies: 2, max_depth: 9.25 in}
span: 7 ft
bearing: hanger
shear_reduction: false
rests_on: the stair wall
loads:
  - {label: Tail joists, load: floor, trib: 9/2}
  - {label: Stair stringers, dead: 60 plf, live: 200 plf, from: start, to: mid}
