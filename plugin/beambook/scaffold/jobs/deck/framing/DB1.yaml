title: Deck beam
size: 6x10 HF No.1
span: [7 ft, 7 ft]
overhang: 1 ft each end
bearing: 5.5 in
lateral_support: {top: 16 in, bottom: auto}
loads: [{label: Deck joists, reaction: DJ1, support: right}]
