material: psl
grade: Parallam 2.0E
size: 5.25x14
span:
- 145 in
- 119 in
bearing:
- 7.25
- 3.5
- 3.5
lateral_support:
  top: 2 ft
  bottom: unbraced
self_weight: true
loads:
- dead: 211 plf
  wind_up: 19 plf
  snow: 142 plf
overhang:
  left: 0 in
  right: 42 in
code: NDS 2024
