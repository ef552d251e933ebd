material: glulam
grade: 24F-V4 DF/DF
size: 3.125x12
span:
- 180 in
bearing:
- 1.5
- 3.5
lateral_support:
  top: 8 ft
  bottom: 8 ft
self_weight: true
loads:
- dead: 72 plf
  roof_live: 86 plf
overhang:
  left: 0 in
  right: 15 in
code: NDS 2015
exposure: wet
orientation: flat
temperature: 130 F
