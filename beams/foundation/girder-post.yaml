title: Posts under the main girder
mark: P3
type: post
size: 6x8 DF-L No.1
height: 8 ft
loads: [{reaction: F4, support: [2, 3]}]
