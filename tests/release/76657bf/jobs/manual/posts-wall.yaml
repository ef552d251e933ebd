type: stud wall
size: 2x6 DF-L No.2 @ 16 in o.c.
height: 10 ft
bracing: sheathed
plate: Hem-Fir
deflection: {live: L/240}
loads:
  - {dead: 350 plf, snow: 420 plf}
  - {dead: 10 psf, height: 10 ft, label: Sheathing and siding}
side_loads:
  - {wind: 28 psf}
