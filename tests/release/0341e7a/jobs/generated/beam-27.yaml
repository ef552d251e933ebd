material: psl
grade: Parallam 2.0E
size: 5.25x14
span:
- 182 in
- 130 in
- 133 in
bearing:
- 1.5
- 5.5
- 5.5
- 1.5
lateral_support:
  top: 2 ft
  bottom: braced
self_weight: true
loads:
- dead: 221 plf
  snow: 137 plf
  wind_up: 51 plf
  roof_live: 55 plf
code: NDS 2018
plies_act_together: true
temperature: 130 F
