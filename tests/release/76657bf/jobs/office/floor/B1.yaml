size: (3) 1 3/4" x 11 7/8" ML 2.0E
span: 12'
bearing: 3.5
loads:
  - {reaction: J1, support: L}
  - {load: floor, trib: 4}
