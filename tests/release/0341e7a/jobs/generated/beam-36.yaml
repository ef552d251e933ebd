material: sawn
species: Southern Pine
grade: No.1
size: 4x10
span:
- 74 in
- 65 in
bearing:
- 1.5
- 3.5
- 5.5
lateral_support:
  top: unbraced
  bottom: unbraced
self_weight: true
loads:
- dead: 236 plf
  roof_live: 152 plf
  wind_up: 223 plf
  wind_down: 265 plf
code: NDS 2015
