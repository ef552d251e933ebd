material: lvl
grade: Microllam 2.0E-2600Fb
size: 1.75x7.25
span:
- 208 in
- 194 in
bearing:
- 5.5
- 3.5
- 5.5
lateral_support:
  top: 2 ft
  bottom: 8 ft
self_weight: true
loads:
- dead: 156 plf
  roof_live: 240 plf
  wind_up: 285 plf
  wind_down: 81 plf
- wind_down: 326 lb
  at: 219 in
overhang:
  left: 0 in
  right: 24 in
code: NDS 2024
plies: 3
