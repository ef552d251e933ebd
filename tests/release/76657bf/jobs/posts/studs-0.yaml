type: post
material: sawn
species: Douglas Fir-Larch
grade: No.2
size: 2x4
height: 48 in
self_weight: false
loads:
- {snow: 777 lb, wind_up: 18900 lb}
plies: 1
side_loads:
- {wind: 354.12 plf, dead: 83.16 plf, direction: strong}
bracing: {weak: sheathed}
Ke: 1
spacing: 16 in
plate: 405 psi
eccentricity: {strong: 1 in, weak: 0.25 in}
