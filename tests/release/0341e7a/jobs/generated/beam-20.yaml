material: psl
grade: Parallam 2.0E
size: 5.25x14
span:
- 98 in
- 126 in
- 85 in
bearing:
- 3.5
- 1.5
- 1.5
- 5.5
lateral_support:
  top: unbraced
  bottom: unbraced
self_weight: true
loads:
- dead: 67 plf
  wind_down: 257 plf
  live: 245 plf
- roof_live: -512 lb
  at: 156 in
overhang:
  left: 26 in
  right: 0 in
code: NDS 2024
plies_act_together: true
temperature: 130 F
