type: post
material: sawn
species: Douglas Fir-Larch
grade: No.2
size: 2x10
height: 72 in
self_weight: false
loads:
- {dead: 328 lb, live: 324 lb, snow: 228 lb, wind_up: 4995 lb}
plies: 1
side_loads:
- {wind: 74.64 plf, direction: strong}
- {wind: 44.88 plf, direction: weak}
bracing: {weak: sheathed}
Ke: 1
incised: true
spacing: 16 in
wall_stud_factor: true
plate: 405 psi
eccentricity: 1/6
