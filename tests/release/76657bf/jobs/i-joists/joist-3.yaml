size: 16 TJI 560 @ 19.2 in o.c.
span: [11 ft, 19 ft]
bearing: 3.5 in
loads:
- {dead: 13 psf, live: 40 psf}
