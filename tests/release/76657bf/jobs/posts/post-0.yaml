type: post
material: glulam
grade: Combination 2
size: 5.125x7.5
height: 96 in
self_weight: false
loads:
- {dead: 936 lb, live: 1272 lb, snow: 894 lb}
plies: 1
Ke: 0.8
exposure: wet
temperature: 140 F
plate: 625 psi
eccentricity: 0.5 in
