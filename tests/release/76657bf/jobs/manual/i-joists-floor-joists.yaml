size: 11-7/8 TJI 210 @ 16 in o.c.
span: 16 ft
bearing: [3.5 in, {hanger: true, length: 2 in}]
deflection: {live: L/480}
loads:
  - {dead: 12 psf, live: 40 psf}
