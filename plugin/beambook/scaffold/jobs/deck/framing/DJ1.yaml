title: Deck joists
size: 2x10 @ 16" o.c.
span: 10 ft
overhang: {right: 2 ft}
bearing: [hanger, 3.5 in]
rests_on: the ledger
loads:
  - deck
  - {label: Guard, dead: 15 plf, at: tip}
