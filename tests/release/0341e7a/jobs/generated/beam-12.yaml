material: lvl
grade: Microllam 2.0E-2600Fb
size: 1.75x16
span:
- 128 in
- 195 in
bearing:
- 3.5
- 1.5
- 5.5
lateral_support:
  top: 8 ft
  bottom: 2 ft
self_weight: true
loads:
- dead: 262 plf
  snow: 250 plf
code: NDS 2015
creep: true
