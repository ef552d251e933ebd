size: 6x12 DF#1
span: 8.25
loads:
  - {load: GT-1, at: 3'}
  - {load: roof, trib: 2', from: 0, to: 3'}
  - {load: roof, trib: 12', from: 3', to: end}
