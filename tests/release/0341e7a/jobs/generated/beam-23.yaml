material: sawn
species: Hem-Fir
grade: No.1
size: 10x20
span:
- 81 in
- 64 in
bearing:
- 7.25
- 7.25
- 1.5
lateral_support:
  top: 8 ft
  bottom: 2 ft
self_weight: true
loads:
- dead: 113 plf
  snow: 22 plf
  roof_live: 247 plf
  wind_up: 69 plf
overhang:
  left: 0 in
  right: 0 in
code: NDS 2024
plies: 3
plies_act_together: true
shear_reduction: false
