material: sawn
species: Douglas Fir-Larch
grade: No.2
size: 3x8
span:
- 145 in
- 93 in
- 147 in
bearing:
- 5.5
- 7.25
- 1.5
- 1.5
lateral_support:
  top: 2 ft
  bottom: braced
self_weight: true
loads:
- dead: 202 plf
  live: 64 plf
  snow: 278 plf
  wind_down: 268 plf
overhang:
  left: 0 in
  right: 0 in
code: NDS 2015
repetitive: true
creep: true
shear_reduction: false
