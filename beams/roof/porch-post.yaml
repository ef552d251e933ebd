title: Porch post
mark: P2
type: post
size: 6x6 DF-L No.1
height: 9 ft
plate: none
loads: [{reaction: RB5, support: each}]
