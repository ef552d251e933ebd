material: lvl
grade: Microllam 2.0E-2600Fb
size: 1.75x7.25
span:
- 125 in
- 151 in
- 195 in
bearing:
- 3.5
- 1.5
- 3.5
- 7.25
lateral_support:
  top: unbraced
  bottom: 8 ft
self_weight: true
loads:
- dead: 72 plf
  roof_live: 141 plf
overhang:
  left: 0 in
  right: 21 in
code: NDS 2018
repetitive: true
plies_act_together: true
shear_reduction: false
