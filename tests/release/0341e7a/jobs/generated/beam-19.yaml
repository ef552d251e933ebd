material: lvl
grade: Microllam 2.0E-2600Fb
size: 1.75x7.25
span:
- 71 in
- 193 in
- 90 in
bearing:
- 7.25
- 7.25
- 5.5
- 7.25
lateral_support:
  top: unbraced
  bottom: braced
self_weight: true
loads:
- dead: 148 plf
  snow: 225 plf
  roof_live: 152 plf
  wind_up: 181 plf
- dead: 2496 lb
  at: 354 in
- wind_up: 2001 lb
  at: 2 in
overhang:
  left: 0 in
  right: 0 in
code: NDS 2024
plies: 3
