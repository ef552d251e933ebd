type: stud
size: 2x6 DF stud @ 16" o.c.
height: 9'
bracing: {weak: sheathed}
loads:
  - {reaction: R1, support: left}
  - {load: ext wall, height: 9'}
side_loads: [wind]
