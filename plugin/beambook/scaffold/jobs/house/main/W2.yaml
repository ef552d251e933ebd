title: Main bearing walls
type: stud wall
size: 2x6 @ 16" o.c.
height: 9 ft
bracing: sheathed
plate: Hem-Fir
rests_on: the foundation wall
loads:
  - {reaction: W1}
  - {reaction: J1, support: left}
  - {label: Wall, load: wall, height: 9 ft}
side_loads: [wall wind]
