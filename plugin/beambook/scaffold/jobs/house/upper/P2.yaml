title: Ridge posts in the gable walls
type: post
size: 6x6 DF-L No.1
height: 13 ft
loads: [{reaction: RB1, support: [1, 3]}]
