material: glulam
grade: 24F-V4 DF/DF
size: 12.25x30
span:
- 166 in
- 137 in
- 153 in
bearing:
- 7.25
- 3.5
- 1.5
- 3.5
lateral_support:
  top: 2 ft
  bottom: braced
self_weight: true
loads:
- dead: 142 plf
  live: 229 plf
  wind_up: 271 plf
- wind_up:
  - 347 plf
  - 55 plf
  from: 166 in
  to: 456 in
- roof_live: 336 lb
  at: 292 in
overhang:
  left: 0 in
  right: 40 in
code: NDS 2015
plies: 3
creep: true
