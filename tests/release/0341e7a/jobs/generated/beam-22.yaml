material: sawn
species: Southern Pine
grade: No.1
size: 4x10
span:
- 122 in
bearing:
- 1.5
- 5.5
lateral_support:
  top: 8 ft
  bottom: unbraced
self_weight: true
loads:
- dead: 133 plf
  live: 40 plf
  snow: 106 plf
  wind_up: 235 plf
overhang:
  left: 7 in
  right: 0 in
code: NDS 2018
orientation: flat
plies: 3
plies_act_together: true
temperature: 130 F
shear_reduction: false
