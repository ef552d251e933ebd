type: post
size: 5-1/4x5-1/4 PSL 1.8E
height: 10'
loads:
  - {load: floor, area: 12' x 14'}
