material: glulam
grade: 24F-V3 SP/SP
size: 5x19.25
span:
- 63 in
- 114 in
bearing:
- 5.5
- 5.5
- 7.25
lateral_support:
  top: 8 ft
  bottom: 8 ft
self_weight: true
loads:
- dead: 232 plf
  live: 78 plf
  snow: 115 plf
- roof_live: 900 lb
  at: 18 in
- wind_down:
  - 306 plf
  - 272 plf
  from: 25 in
  to: 202 in
- wind_up: 1024 lb
  at: 95 in
- dead:
  - 336 plf
  - 287 plf
  from: 17 in
  to: 25 in
overhang:
  left: 25 in
  right: 0 in
code: NDS 2018
plies_act_together: true
