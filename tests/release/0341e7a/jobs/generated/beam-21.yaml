material: sawn
species: Douglas Fir-Larch
grade: No.2
size: 3x8
span:
- 167 in
bearing:
- 5.5
- 5.5
lateral_support:
  top: 2 ft
  bottom: unbraced
self_weight: true
loads:
- dead: 277 plf
  roof_live: 285 plf
  wind_down: 16 plf
code: NDS 2018
exposure: wet
repetitive: true
plies: 3
creep: true
