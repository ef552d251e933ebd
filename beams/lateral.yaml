type: lateral
studs: 2x6 DF-L No.2 @ 16 in
sheathing: 7/16 OSB 8d
diaphragms: {upper: 15/32 OSB 8d, main: 23/32 OSB 10d}
lines:
  A:
    y: 0 ft
    loads:
      upper: [{load: roof, trib: 9 ft}, {load: wall, height: 8 ft}]
      main: [{load: floor, trib: 7 ft}, {load: wall, height: 8 ft}]
    walls:
      upper: [0 to 8, 18 to 22, 34 to 40]
      main: [0 to 8, 16 to 22, 34 to 40]
  B:
    y: 28 ft
    loads:
      upper: [{load: roof, trib: 9 ft}, {load: wall, height: 8 ft}]
      main: [{load: floor, trib: 7 ft}, {load: wall, height: 8 ft}]
    walls: [0 to 14, 26 to 40]
  1:
    x: 0 ft
    dead: {upper: 80 plf, main: 80 plf}
    walls:
      upper: [{from: 0, to: 28, method: perforated, openings: [{from: 11, to: 17, height: 4}]}]
      main: [0 to 28]
  2:
    x: 40 ft
    dead: {upper: 80 plf, main: 80 plf}
    walls:
      upper: [0 to 15, 22 to 28]
      main:
        - {from: 0, to: 15, method: ftao, openings: [{from: 4, to: 10, sill: 3, height: 4}]}
        - 22 to 28
