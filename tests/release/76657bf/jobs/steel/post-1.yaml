type: post
size: HSS4x4x1/4
height: 10 ft
eccentricity: 1 in
loads:
- {dead: 10 kip, live: 6 kip}
