size: 5 1/2 x 13 1/2 GLB 24F-V4
span: 16'
bearing: 5.5
loads:
  - {reaction: R1, support: right}
  - {load: roof, trib: 9'/2}
