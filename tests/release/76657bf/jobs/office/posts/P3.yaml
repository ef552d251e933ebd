type: post
size: (3) 2x6 DF #2 studs
height: 8'-1"
fastening: nailed
loads:
  - {reaction: H3, support: 1}
