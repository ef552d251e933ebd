type: post
size: 6x6 DF-L No.1
height: 10 ft
loads: [{reaction: B1, support: each}]
