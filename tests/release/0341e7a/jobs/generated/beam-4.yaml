material: glulam
grade: 24F-V3 SP/SP
size: 5x19.25
span:
- 137 in
bearing:
- 3.5
- 5.5
lateral_support:
  top: unbraced
  bottom: braced
self_weight: true
loads:
- dead: 49 plf
  live: 296 plf
overhang:
  left: 12 in
  right: 0 in
code: NDS 2018
exposure: wet
orientation: flat
plies_act_together: true
creep: true
shear_reduction: false
