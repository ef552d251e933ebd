title: Deck plank
mark: D1
size: 2x6
orientation: flat
span: [16 in, 16 in, 16 in]
bearing: 1.5 in
loads:
  - {label: Deck, live: 60 psf, width: 5.75 in}
  - {label: One footfall, live: 200 lb, at: 8 in}
