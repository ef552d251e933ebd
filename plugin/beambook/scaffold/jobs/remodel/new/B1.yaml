title: Flush beam in place of the bearing wall
size: (3) 1-3/4x11-7/8 Microllam 2.0E
span: 14 ft
bearing: 3.5 in
shear_reduction: false # the joists hang on its sides
notes: Shore the joists on both sides before the wall is removed.
loads:
  - {label: Joists on both sides, reaction: J1, support: right, count: 2}
  - {label: Partition above, load: wall, height: 8 ft}
