type: post
material: glulam
grade: Combination 3
size: 3.125x4.5
height: 120 in
self_weight: false
loads:
- {dead: 736 lb, live: 993 lb, snow: 1442 lb}
plies: 1
bracing: {strong: 60.0 in}
Ke: 1
exposure: wet
temperature: 140 F
eccentricity: {strong: 1 in, weak: 0.25 in}
