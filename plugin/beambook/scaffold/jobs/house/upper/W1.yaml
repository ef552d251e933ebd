title: Upper bearing walls
type: stud wall
size: 2x6 @ 16" o.c.
height: 8 ft
bracing: sheathed
plate: Douglas Fir-Larch
loads:
  - {reaction: R1, support: left}
  - {label: Wall, load: wall, height: 8 ft}
side_loads: [wall wind]
