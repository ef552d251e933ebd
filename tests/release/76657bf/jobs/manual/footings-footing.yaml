type: footing
size: auto
soil: 2000 psf
post: 6x6
loads:
  - {dead: 4200 lb, live: 5600 lb, snow: 3100 lb}
