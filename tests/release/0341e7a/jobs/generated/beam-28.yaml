material: sawn
species: Douglas Fir-Larch
grade: No.2
size: 2x12
span:
- 93 in
bearing:
- 3.5
- 1.5
lateral_support:
  top: 2 ft
  bottom: braced
self_weight: true
loads:
- dead: 228 plf
  wind_down: 88 plf
- wind_down: 2199 lb
  at: 133 in
overhang:
  left: 40 in
  right: 0 in
code: NDS 2018
exposure: wet
orientation: flat
incised: true
plies_act_together: true
temperature: 130 F
creep: true
shear_reduction: false
