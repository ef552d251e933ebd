title: Basement door header
mark: F5
size: auto GLB 24F-1.8E
auto: {width: 5.125 in}
clear_span: 8 ft
bearing: 3 trimmers
lateral_support: unbraced
rests_on: trimmers on the foundation wall
loads:
  - {label: Main girder, reaction: F4, support: left, at: 3 ft}
  - {label: Wall above, load: wall, height: 11 ft}
