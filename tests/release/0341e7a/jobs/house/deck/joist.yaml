title: Deck joist
mark: D2
notes: Typical at 16 in.
size: 2x10
span: 10 ft
overhang: {right: 2 ft}
bearing: [1.5 in, 4.5 in]
repetitive: true
loads:
  - {label: Deck, dead: 10 psf, live: 60 psf, snow: 30 psf, width: 16 in}
  - {label: Guard, dead: 20 lb, at: 12 ft}
