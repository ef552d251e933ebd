type: post
size: 3" std pipe
height: 8'
loads:
  - {DL: 4k, LL: 9k}
