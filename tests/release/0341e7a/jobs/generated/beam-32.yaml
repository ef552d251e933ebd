material: glulam
grade: 24F-V3 SP/SP
size: 5x19.25
span:
- 114 in
bearing:
- 1.5
- 3.5
lateral_support:
  top: 2 ft
  bottom: braced
self_weight: true
loads:
- dead: 66 plf
  live: 184 plf
  wind_up: 282 plf
- roof_live:
  - 123 plf
  - 191 plf
  from: 0 in
  to: 107 in
- wind_down: 2041 lb
  at: 107 in
- dead: 410 lb
  at: 0 in
overhang:
  left: 0 in
  right: 0 in
code: NDS 2024
exposure: wet
orientation: flat
plies_act_together: true
