material: sawn
species: Hem-Fir
grade: No.1
size: 6x8
span:
- 215 in
- 83 in
- 218 in
bearing:
- 5.5
- 3.5
- 1.5
- 7.25
lateral_support:
  top: unbraced
  bottom: 2 ft
self_weight: true
loads:
- dead: 239 plf
  snow: 70 plf
- wind_down:
  - 351 plf
  - 320 plf
  from: 76 in
  to: 346 in
- wind_up: 2500 lb
  at: 251 in
- dead: 1216 lb
  at: 50 in
overhang:
  left: 48 in
  right: 46 in
code: NDS 2024
orientation: flat
plies: 3
