material: glulam
grade: 24F-V4 DF/DF
size: 3.125x12
span:
- 68 in
- 169 in
- 183 in
bearing:
- 3.5
- 5.5
- 5.5
- 3.5
lateral_support:
  top: 8 ft
  bottom: 8 ft
self_weight: true
loads:
- dead: 32 plf
  snow: 182 plf
  roof_live: 199 plf
- wind_down: 1105 lb
  at: 420 in
overhang:
  left: 0 in
  right: 0 in
code: NDS 2018
plies_act_together: true
shear_reduction: false
