title: Posts at each end of the beam
type: post
size: 4x6 DF-L No.1
height: 8 ft
loads: [{reaction: B1, support: each}]
