type: post
material: sawn
species: Douglas Fir-Larch
grade: No.1
size: 6x6
height: 168 in
self_weight: false
loads:
- {dead: 4538 lb}
plies: 1
side_loads:
- {wind: 235.08 plf, direction: strong}
Ke: 1
incised: true
eccentricity: 0
