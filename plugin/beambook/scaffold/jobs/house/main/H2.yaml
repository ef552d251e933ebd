title: Main window and door headers
size: 4x10
clear_span: 6 ft
bearing: 2 trimmers
lateral_support: unbraced
rests_on: trimmers
loads:
  - {reaction: W1}
  - {reaction: J1, support: left}
