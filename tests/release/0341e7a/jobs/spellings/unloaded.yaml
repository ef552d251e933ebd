size: 2 ply 2 by 8
orientation: on edge
span: 8
loads: []
