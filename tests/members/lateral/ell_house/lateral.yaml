type: lateral
studs: 2x6 HF No.2 @ 16 in
sheathing: 7/16 OSB 8d
diaphragms: {upper: 15/32 OSB 8d, main: 23/32 OSB 10d, cripple: 23/32 OSB 10d}
lines:
  A:
    y: 0
    loads: [{load: roof, trib: 8 ft}]
    walls: {upper: [0 to 8, 28 to 36], main: [0 to 8, 28 to 36], cripple: [0 to 36]}
  B:
    y: 28
    loads: [{load: roof, trib: 8 ft}]
    walls: {upper: [0 to 12, 24 to 36], main: [0 to 12, 24 to 36], cripple: [0 to 36]}
  G: {y: 6, walls: {main: [38 to 56], cripple: foundation}}
  1: {x: 0, walls: {upper: [0 to 28], main: [0 to 28], cripple: [0 to 28]}}
  1.5: {x: 18, walls: {upper: [2 to 12]}}
  2:
    x: 36
    walls:
      upper: [0 to 10, 18 to 28]
      main: [{from: 0, to: 28, method: perforated, openings: [{from: 12, to: 15, height: 6.67}]}]
      cripple: [0 to 28]
  3:
    x: 58
    walls:
      main: [{from: 6, to: 8, panel: PF24}, {from: 26, to: 28, panel: PF24}]
      cripple: foundation
