type: post
material: sawn
species: Douglas Fir-Larch
grade: No.2
size: 2x6
height: 72 in
self_weight: false
loads:
- {dead: 5196 lb, live: 2920 lb, snow: 3414 lb}
plies: 2
side_loads:
- {wind: 411.12 plf, direction: strong}
fastening: bolted
Ke: 1
incised: true
plate: 625 psi
eccentricity: 0.5 in
