title: Landing beam
mark: D4
species: Hem-Fir
incised: true
size: 4x8
span: 5 ft
bearing: 3.5 in
loads:
  - {label: Landing, dead: 10 psf, live: 60 psf, width: 2 ft}
  - {label: Stringer, dead: 60 lb, live: 300 lb, at: 1 ft}
  - {label: Stringer, dead: 60 lb, live: 300 lb, at: 4 ft}
