name: Office shorthand
code: 2021 IBC
loads:
  Roof:
    DL: {Comp shingles: 2.5 psf, 1/2" ply: 1.5 psf, Framing: 3 psf, Insulation: 1.5 psf, 5/8" gyp: 2.8 psf, Misc.: 3.7 psf}
    SL: 25 psf
    pitch: 6:12
  Floor: {DL: 12 psf, LL: 40 psf}
  Deck: {D: 10 psf, L: 60 psf}
  Ext wall: {DL: 10 psf}
  Attic: {DL: 7 PSF, LL: 20 PSF}
  GT-1: {DL: 1.2k, SL: 2.1k}
  Uplift: {wind: -18 psf}
  Wind: {wind: 22 psf}
