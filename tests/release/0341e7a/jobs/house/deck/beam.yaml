title: Deck beam
mark: D3
grade: No.1
size: (3) 2x10
span: [8 ft, 8 ft]
overhang: {left: 1.5 ft, right: 1.5 ft}
bearing: 5.5 in
lateral_support: {top: 16 in}
plies_act_together: true
loads:
  - {label: Deck joists, reaction: deck/joist, support: 2, spacing: 16 in}
