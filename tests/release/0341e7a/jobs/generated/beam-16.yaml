material: sawn
species: Hem-Fir
grade: No.1
size: 10x20
span:
- 180 in
- 183 in
bearing:
- 7.25
- 7.25
- 1.5
lateral_support:
  top: 8 ft
  bottom: braced
self_weight: true
loads:
- dead: 147 plf
  wind_down: 128 plf
- roof_live: 1338 lb
  at: 179 in
- roof_live:
  - 140 plf
  - 178 plf
  from: 288 in
  to: 352 in
overhang:
  left: 0 in
  right: 0 in
code: NDS 2015
plies: 3
creep: true
