title: Pipe posts at each end of the steel girder
mark: P4
type: post
size: Pipe3STD
height: 8 ft
loads: [{reaction: F7, support: each}]
