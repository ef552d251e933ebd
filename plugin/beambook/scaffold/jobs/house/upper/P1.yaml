title: Center ridge post
type: post
size: 6x8 DF-L No.1
height: 13 ft
bracing: {weak: 8 ft}
loads: [{reaction: RB1, support: 2}]
