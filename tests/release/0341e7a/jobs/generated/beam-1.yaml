material: sawn
species: Southern Pine
grade: No.1
size: 2x14
span:
- 205 in
bearing:
- 1.5
- 7.25
lateral_support:
  top: 8 ft
  bottom: 8 ft
self_weight: true
loads:
- dead: 122 plf
  wind_down: 29 plf
  wind_up: 214 plf
- wind_down:
  - 24 plf
  - 215 plf
  from: 0 in
  to: 10 in
- snow:
  - 255 plf
  - 31 plf
  from: 195 in
  to: 205 in
- wind_down:
  - 275 plf
  - 278 plf
  from: 30 in
  to: 77 in
overhang:
  left: 0 in
  right: 0 in
code: NDS 2015
exposure: wet
plies: 3
plies_act_together: true
