material: sawn
species: Douglas Fir-Larch
grade: No.2
size: 2x12
span:
- 217 in
bearing:
- 7.25
- 1.5
lateral_support:
  top: 8 ft
  bottom: 8 ft
self_weight: true
loads:
- dead: 52 plf
  snow: 170 plf
  wind_up: 218 plf
- dead: 411 lb
  at: 267 in
- snow: 1234 lb
  at: 256 in
- dead: 814 lb
  at: 235 in
overhang:
  left: 50 in
  right: 0 in
code: NDS 2018
exposure: wet
incised: true
repetitive: true
creep: true
shear_reduction: false
