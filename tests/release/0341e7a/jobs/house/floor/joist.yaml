title: Floor joist
mark: F1
notes: Typical at 16 in.
size: 2x10
span: 13 ft
bearing: 1.5 in
repetitive: true
loads:
  - {label: Floor, dead: 12 psf, live: 40 psf, width: 16 in}
