material: sawn
species: Hem-Fir
grade: No.1
size: 10x20
span:
- 83 in
bearing:
- 3.5
- 5.5
lateral_support:
  top: unbraced
  bottom: braced
self_weight: true
loads:
- dead: 123 plf
  snow: 96 plf
  wind_up: 216 plf
  wind_down: 275 plf
- snow:
  - 140 plf
  - 110 plf
  from: 46 in
  to: 83 in
- live: 1762 lb
  at: 62 in
- snow:
  - 335 plf
  - 265 plf
  from: 59 in
  to: 83 in
- wind_up: 325 lb
  at: 83 in
overhang:
  left: 0 in
  right: 16 in
code: NDS 2015
plies: 3
plies_act_together: true
