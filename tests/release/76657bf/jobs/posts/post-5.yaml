type: post
material: sawn
species: Douglas Fir-Larch
grade: No.1
size: 6x10
height: 48 in
self_weight: false
loads:
- {dead: 2022 lb, live: 3860 lb, snow: 4749 lb, wind_up: 23512 lb}
plies: 1
side_loads:
- {dead: 259.92 plf, direction: strong}
- {wind: 596.52 plf, direction: weak}
bracing: {strong: 24.0 in}
Ke: 1
temperature: 140 F
plate: 405 psi
eccentricity: 0
