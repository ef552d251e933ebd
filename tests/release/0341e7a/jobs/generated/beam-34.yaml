material: psl
grade: Parallam 2.0E
size: 5.25x14
span:
- 151 in
- 209 in
- 67 in
bearing:
- 5.5
- 5.5
- 1.5
- 3.5
lateral_support:
  top: braced
  bottom: braced
self_weight: true
loads:
- dead: 171 plf
  wind_down: 276 plf
overhang:
  left: 0 in
  right: 0 in
code: NDS 2024
temperature: 130 F
shear_reduction: false
