type: post
material: sawn
species: Douglas Fir-Larch
grade: No.2
size: 4x6
height: 72 in
self_weight: false
loads:
- {dead: 2206 lb, live: 1149 lb, wind_up: 25988 lb}
plies: 1
side_loads:
- {wind: 364.20 plf, dead: 65.40 plf, direction: strong}
bracing: {strong: 36.0 in, weak: 36.0 in}
Ke: 1
plate: 405 psi
eccentricity: 0
