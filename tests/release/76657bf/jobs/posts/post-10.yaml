type: post
material: sawn
species: Douglas Fir-Larch
grade: No.1
size: 6x6
height: 72 in
self_weight: false
loads:
- {dead: 12100 lb}
plies: 1
Ke: 1
temperature: 140 F
incised: true
plate: 625 psi
eccentricity: 1/6
