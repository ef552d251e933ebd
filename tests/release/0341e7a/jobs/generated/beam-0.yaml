material: sawn
species: Douglas Fir-Larch
grade: No.2
size: 4x14
span:
- 167 in
- 70 in
bearing:
- 3.5
- 7.25
- 1.5
lateral_support:
  top: 2 ft
  bottom: 8 ft
self_weight: true
loads:
- dead: 126 plf
  wind_down: 159 plf
  snow: 63 plf
code: NDS 2015
incised: true
plies_act_together: true
temperature: 130 F
creep: true
shear_reduction: false
