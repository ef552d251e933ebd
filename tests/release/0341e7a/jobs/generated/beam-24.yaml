material: glulam
grade: 24F-V4 DF/DF
size: 12.25x30
span:
- 158 in
- 209 in
- 106 in
bearing:
- 5.5
- 5.5
- 3.5
- 7.25
lateral_support:
  top: 2 ft
  bottom: 8 ft
self_weight: true
loads:
- dead: 160 plf
  live: 21 plf
  roof_live: 74 plf
  snow: 101 plf
code: NDS 2015
temperature: 130 F
shear_reduction: false
