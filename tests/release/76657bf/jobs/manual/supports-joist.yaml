size: 2x10 DF-L No.2 @ 16 in o.c.
span: 12 ft
bearing:
  - {length: 3.5 in, plate: Hem-Fir, notch: {bottom: 1.5 in}}
  - {length: 3.5 in, notch: {top: 2 in, length: 6 in}}
lateral_support: braced
loads:
  - {dead: 12 psf, live: 40 psf}
