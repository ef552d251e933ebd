size: 3.5x11.875 LSL 1.55E
span: 8
loads:
  - {load: floor, trib: 13.33/2}
  - {DL: 10*9 plf}
