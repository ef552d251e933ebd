title: Trimmers at each side of the door
type: post
size: (2) 2x4
fastening: nailed
height: 6'-10"
bracing: sheathed
plate: Douglas Fir-Larch
rests_on: the existing foundation wall
loads: [{reaction: H1, support: each}]
