mark: B1
size: GLB 5-1/8x13-1/2 24F-V4 DF/DF
span: 16 ft
bearing: 3 in
lateral_support: braced
loads:
  - {dead: 15 psf, snow: 30 psf, width: 12 ft}
