size: 11-7/8 TJI 210 @ 12 in o.c.
span: [17 ft]
bearing: 3.5 in
lateral_support: {top: braced, bottom: auto}
loads:
- {dead: 19 psf, live: 40 psf}
