type: post
material: glulam
grade: Combination 3
size: 3.125x4.5
height: 120 in
self_weight: false
loads:
- {dead: 1865 lb, live: 1778 lb, snow: 1458 lb, wind_up: 6328 lb}
plies: 1
side_loads:
- {wind: 38.28 plf, direction: strong}
bracing: {strong: 60.0 in}
Ke: 1
eccentricity: {strong: 1 in, weak: 0.25 in}
