title: Bearing wall studs
mark: W1
type: post
size: 2x6 @ 16" o.c.
height: 9 ft
bracing: {weak: sheathed}
loads: [{reaction: RB1, support: left}]
side_loads: [wall wind]
