material: psl
grade: Parallam 2.0E
size: 5.25x14
span:
- 80 in
- 184 in
- 126 in
bearing:
- 1.5
- 3.5
- 5.5
- 7.25
lateral_support:
  top: braced
  bottom: 2 ft
self_weight: true
loads:
- dead: 26 plf
  wind_down: 116 plf
  snow: 226 plf
  roof_live: 291 plf
code: NDS 2015
temperature: 130 F
shear_reduction: false
