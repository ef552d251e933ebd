type: post
material: sawn
species: Douglas Fir-Larch
grade: No.2
size: 2x10
height: 30 in
self_weight: false
loads:
- {dead: 1397 lb, live: 4142 lb, snow: 1895 lb}
plies: 2
side_loads:
- {dead: 162.36 plf, direction: strong}
fastening: nailed
bracing: {weak: sheathed}
Ke: 1
incised: true
spacing: 16 in
eccentricity: 0.5 in
