type: post
size: 4x6 DF#1
height: 9'
loads:
  - {reaction: RB1, support: left}
