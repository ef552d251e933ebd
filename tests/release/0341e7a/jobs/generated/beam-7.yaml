material: sawn
species: Douglas Fir-Larch
grade: No.2
size: 2x6
span:
- 98 in
- 161 in
bearing:
- 7.25
- 1.5
- 1.5
lateral_support:
  top: 2 ft
  bottom: 2 ft
self_weight: true
loads:
- dead: 44 plf
  snow: 124 plf
- snow: -1030 lb
  at: 0 in
- wind_down: 2158 lb
  at: 238 in
- roof_live: 424 lb
  at: 77 in
overhang:
  left: 0 in
  right: 10 in
code: NDS 2024
orientation: flat
incised: true
plies_act_together: true
temperature: 130 F
