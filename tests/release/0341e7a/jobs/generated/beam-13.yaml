material: psl
grade: Parallam 2.0E
size: 5.25x14
span:
- 134 in
- 107 in
bearing:
- 7.25
- 3.5
- 1.5
lateral_support:
  top: unbraced
  bottom: braced
self_weight: true
loads:
- dead: 81 plf
  roof_live: 124 plf
overhang:
  left: 0 in
  right: 0 in
code: NDS 2018
plies_act_together: true
temperature: 130 F
