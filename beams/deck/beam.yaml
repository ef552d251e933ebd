title: Deck beam
mark: D3
size: (3) 2x10 SP No.1
span: [8 ft, 8 ft]
overhang: {left: 1.5 ft, right: 1.5 ft}
bearing: 5.5 in
lateral_support: {top: 16 in, bottom: auto}
plies_act_together: true
rests_on: deck posts and piers
loads: [{label: Deck joists, reaction: D2, support: right}]
