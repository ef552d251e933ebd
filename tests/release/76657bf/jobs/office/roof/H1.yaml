size: 4x8 HDR
span: 4'
bearing: 1 trimmer
loads:
  - {load: roof, trib: 11.5/2 + 2}
