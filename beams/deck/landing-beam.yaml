title: Landing beam
mark: D4
size: 4x8 HF No.2
incised: true
span: 5 ft
bearing: {length: 3.5 in, notch: {bottom: 1 in}}
rests_on: landing posts
loads:
  - {label: Landing, load: deck, trib: 2 ft}
  - {label: Stringer, dead: 60 lb, live: 300 lb, at: 1 ft}
  - {label: Stringer, dead: 60 lb, live: 300 lb, at: 4 ft}
