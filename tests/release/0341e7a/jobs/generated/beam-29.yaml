material: sawn
species: Southern Pine
grade: No.1
size: 2x14
span:
- 79 in
- 148 in
- 213 in
bearing:
- 1.5
- 5.5
- 3.5
- 5.5
lateral_support:
  top: 2 ft
  bottom: braced
self_weight: true
loads:
- dead: 24 plf
  wind_down: 68 plf
  wind_up: 130 plf
- dead:
  - 370 plf
  - 120 plf
  from: 222 in
  to: 438 in
- snow:
  - 320 plf
  - 261 plf
  from: 385 in
  to: 419 in
overhang:
  left: 0 in
  right: 11 in
code: NDS 2015
plies_act_together: true
