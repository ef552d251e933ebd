material: sawn
species: Hem-Fir
grade: No.1
size: 10x20
span:
- 216 in
- 155 in
bearing:
- 1.5
- 1.5
- 5.5
lateral_support:
  top: unbraced
  bottom: 2 ft
self_weight: true
loads:
- dead: 272 plf
  snow: 56 plf
code: NDS 2024
creep: true
