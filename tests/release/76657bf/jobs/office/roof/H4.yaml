size: 4x10 DF-L No. 2
span: 5'-3"
loads:
  - DL: 15 psf x 8'
    SL: 25 psf x 8'
  - {D: 400#, S: 650#, at: midspan}
