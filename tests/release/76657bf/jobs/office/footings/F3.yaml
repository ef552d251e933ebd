type: footing
size: 36x36x12
bars: (3) #4 EW
loads:
  - {reaction: P5}
