type: post
material: sawn
species: Douglas Fir-Larch
grade: No.2
size: 2x10
height: 72 in
self_weight: false
loads:
- {dead: 311 lb, live: 461 lb, snow: 124 lb}
plies: 1
side_loads:
- {wind: 23.16 plf, direction: weak}
Ke: 1
exposure: wet
incised: true
plate: 405 psi
eccentricity: 0
