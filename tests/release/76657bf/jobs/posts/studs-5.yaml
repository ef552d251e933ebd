type: post
material: sawn
species: Douglas Fir-Larch
grade: No.2
size: 2x10
height: 168 in
self_weight: false
loads:
- {dead: 776 lb}
plies: 1
side_loads:
- {dead: 7.56 plf, direction: strong}
bracing: {weak: 84.0 in}
Ke: 1
incised: true
spacing: 16 in
eccentricity: {strong: 1 in, weak: 0.25 in}
