type: footing
size: 3'-0" sq x 12"
bars: (4) #4 E.W.
base_plate: 10x10
loads:
  - {reaction: P2}
