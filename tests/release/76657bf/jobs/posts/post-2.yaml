type: post
material: sawn
species: Douglas Fir-Larch
grade: No.2
size: 4x6
height: 120 in
self_weight: false
loads:
- {dead: 7182 lb, live: 5118 lb, snow: 7138 lb}
plies: 1
side_loads:
- {dead: 121.32 plf, direction: strong}
bracing: {strong: 60.0 in, weak: sheathed}
Ke: 1
exposure: wet
temperature: 140 F
plate: 405 psi
eccentricity: {strong: 1 in, weak: 0.25 in}
