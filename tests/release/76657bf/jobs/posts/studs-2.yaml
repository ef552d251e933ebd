type: post
material: sawn
species: Douglas Fir-Larch
grade: No.2
size: 2x4
height: 30 in
self_weight: false
loads:
- {dead: 249 lb, live: 356 lb, snow: 249 lb, wind_up: 3780 lb}
plies: 2
side_loads:
- {dead: 30.12 plf, direction: strong}
fastening: nailed
bracing: {weak: sheathed}
Ke: 1
exposure: wet
spacing: 16 in
plate: 405 psi
eccentricity: {strong: 1 in, weak: 0.25 in}
