material: glulam
grade: 24F-V3 SP/SP
size: 5x19.25
span:
- 203 in
- 179 in
bearing:
- 7.25
- 5.5
- 3.5
lateral_support:
  top: braced
  bottom: 8 ft
self_weight: true
loads:
- dead: 258 plf
  wind_up: 110 plf
overhang:
  left: 34 in
  right: 0 in
code: NDS 2015
plies_act_together: true
creep: true
