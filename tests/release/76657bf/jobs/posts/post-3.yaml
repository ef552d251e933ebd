type: post
material: sawn
species: Douglas Fir-Larch
grade: No.2
size: 4x6
height: 72 in
self_weight: false
loads:
- {live: 210 lb, snow: 492 lb, wind_up: 385 lb}
plies: 1
side_loads:
- {wind: 106.32 plf, dead: 9.72 plf, direction: strong}
- {wind: 18.84 plf, direction: weak}
Ke: 1
exposure: wet
plate: 405 psi
eccentricity: 0.5 in
