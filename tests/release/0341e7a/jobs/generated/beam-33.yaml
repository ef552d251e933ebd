material: lvl
grade: Microllam 2.0E-2600Fb
size: 1.75x16
span:
- 102 in
- 119 in
- 130 in
bearing:
- 5.5
- 5.5
- 3.5
- 3.5
lateral_support:
  top: 8 ft
  bottom: 8 ft
self_weight: true
loads:
- dead: 272 plf
  wind_up: 285 plf
code: NDS 2024
