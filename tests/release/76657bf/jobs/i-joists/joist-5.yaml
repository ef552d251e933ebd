size: 11-7/8 TJI 230 @ 12 in o.c.
span: [12 ft]
bearing: 3.5 in
loads:
- {dead: 14 psf, live: 40 psf}
