size: (2) 14 LPI 32Plus @ 16 in o.c.
span: [19 ft]
bearing: 3.5 in
lateral_support: {top: braced, bottom: auto}
loads:
- {dead: 10 psf, live: 40 psf}
