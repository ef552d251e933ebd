title: Ridge post
mark: P1
type: post
size: 5.25x7 Parallam 1.8E
height: 14'-6"
plate: none
loads: [{reaction: RB2, support: 2}]
