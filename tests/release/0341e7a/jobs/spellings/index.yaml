title: 0123
mark: NO
size: 3-2x12
clear span: 12’-6”
creep: 2
plies act together: yes
load_duration: {live: 1.25}
loads:
  - &wall {dead: 0.1 klf, live: 120 lb/ft}
  - {<<: *wall, from: 2, to: 6' 3 1/2"}
