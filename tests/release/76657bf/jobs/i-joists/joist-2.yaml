size: 14 TJI 360 @ 24 in o.c.
span: [19 ft]
bearing: 3.5 in
lateral_support: {top: braced, bottom: auto}
loads:
- {dead: 16 psf, live: 40 psf}
