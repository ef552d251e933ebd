size: 9-1/2 TJI 110 @ 12 in o.c.
span: [18 ft, 15 ft]
bearing: 3.5 in
loads:
- {dead: 18 psf, live: 40 psf}
