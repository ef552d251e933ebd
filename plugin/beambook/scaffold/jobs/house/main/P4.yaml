title: Posts in the end walls
type: post
size: 6x8 DF-L No.1
height: 9 ft
notes: A steel cap seats the girder, and carries the post above straight down to this one.
loads:
  - {reaction: P2}
  - {reaction: B1, support: left}
