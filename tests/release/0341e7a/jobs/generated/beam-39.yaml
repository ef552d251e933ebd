material: glulam
grade: 24F-V3 SP/SP
size: 5x19.25
span:
- 126 in
bearing:
- 5.5
- 1.5
lateral_support:
  top: 8 ft
  bottom: 2 ft
self_weight: true
loads:
- dead: 145 plf
  wind_up: 106 plf
  live: 28 plf
code: NDS 2015
exposure: wet
plies_act_together: true
