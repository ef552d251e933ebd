type: post
material: sawn
species: Douglas Fir-Larch
grade: No.2
size: 2x6
height: 30 in
self_weight: false
loads:
- {dead: 221 lb}
plies: 1
side_loads:
- {wind: 100.20 plf, dead: 23.88 plf, direction: strong}
bracing: {weak: 15.0 in}
Ke: 0.8
incised: true
spacing: 16 in
plate: 405 psi
eccentricity: 0
