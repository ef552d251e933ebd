title: Gable header under the ridge
mark: RB3
size: auto Microllam 2.0E
plies: 2
clear_span: 6'-0"
bearing: 2 trimmers
lateral_support: unbraced
rests_on: trimmers
loads:
  - {label: Ridge beam, reaction: RB2, support: left, at: mid}
  - {label: Gable wall, load: wall, height: 6 ft}
