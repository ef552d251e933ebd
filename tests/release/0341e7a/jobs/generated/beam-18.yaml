material: glulam
grade: 24F-V3 SP/SP
size: 5x19.25
span:
- 91 in
bearing:
- 7.25
- 3.5
lateral_support:
  top: unbraced
  bottom: unbraced
self_weight: true
loads:
- dead: 267 plf
  wind_down: 166 plf
code: NDS 2018
exposure: wet
plies_act_together: true
creep: true
