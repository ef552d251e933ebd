material: sawn
species: Hem-Fir
grade: No.1
size: 6x8
span:
- 134 in
- 216 in
- 67 in
bearing:
- 5.5
- 7.25
- 7.25
- 5.5
lateral_support:
  top: 8 ft
  bottom: 2 ft
self_weight: true
loads:
- dead: 207 plf
  wind_down: 56 plf
code: NDS 2024
orientation: flat
shear_reduction: false
