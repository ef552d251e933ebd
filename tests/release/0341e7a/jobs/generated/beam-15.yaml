material: sawn
species: Southern Pine
grade: No.1
size: 2x8
span:
- 62 in
bearing:
- 7.25
- 1.5
lateral_support:
  top: braced
  bottom: unbraced
self_weight: true
loads:
- dead: 43 plf
  live: 90 plf
code: NDS 2018
orientation: flat
plies_act_together: true
shear_reduction: false
