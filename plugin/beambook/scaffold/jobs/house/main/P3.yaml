title: Center post
type: post
size: 8x8 DF-L No.1
height: 9 ft
notes: A steel cap seats the girders, and carries the post above straight down to this one.
loads:
  - {reaction: P1}
  - {label: Girders on both sides, reaction: B1, support: right, count: 2}
