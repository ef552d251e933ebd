material: sawn
species: Southern Pine
grade: No.1
size: 2x8
span:
- 154 in
bearing:
- 7.25
- 7.25
lateral_support:
  top: 8 ft
  bottom: 8 ft
self_weight: true
loads:
- dead: 85 plf
  live: 274 plf
overhang:
  left: 0 in
  right: 18 in
code: NDS 2018
exposure: wet
plies: 3
