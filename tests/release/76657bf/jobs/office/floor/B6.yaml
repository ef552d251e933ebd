size: HSS 8x4x1/4
span: 12'
loads:
  - {DL: 0.2 klf, LL: 0.45 klf}
