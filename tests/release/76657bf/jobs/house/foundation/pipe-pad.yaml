title: Pads under the pipe posts
mark: FT2
type: footing
size: 26x26x10
base_plate: 8x8
loads: [{reaction: P4}]
