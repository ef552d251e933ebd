material: lvl
grade: Microllam 2.0E-2600Fb
size: 1.75x7.25
span:
- 111 in
- 112 in
- 170 in
bearing:
- 3.5
- 3.5
- 3.5
- 3.5
lateral_support:
  top: 8 ft
  bottom: 8 ft
self_weight: true
loads:
- dead: 234 plf
  live: 224 plf
  roof_live: 118 plf
overhang:
  left: 44 in
  right: 0 in
code: NDS 2024
