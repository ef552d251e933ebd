size: 2-2x10 HF#2
clear span: 6'-0"
bearing: (2) trimmers
loads:
  - {load: roof, trib: 7.75'}
  - {load: ext wall, height: 2'}
