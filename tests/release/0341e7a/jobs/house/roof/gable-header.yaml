title: Gable header under the ridge post
mark: RB3
material: lvl
grade: Microllam 2.0E-2600Fb
size: auto
plies: 2
clear_span: 6'-0"
bearing: 3 in
lateral_support: unbraced
loads:
  - {label: Ridge post, reaction: roof/ridge, support: 1, at: 3 ft}
  - {label: Gable wall, dead: 60 plf}
