type: post
material: glulam
grade: Combination 3
size: 3.125x4.5
height: 72 in
self_weight: false
loads:
- {dead: 2699 lb, live: 5610 lb, snow: 4020 lb}
plies: 1
side_loads:
- {dead: 47.16 plf, direction: strong}
bracing: {weak: 36.0 in}
Ke: 0.8
temperature: 140 F
eccentricity: 0.5 in
