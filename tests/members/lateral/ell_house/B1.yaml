size: 5.5x15 24F-V8 DF/DF
span: 14 ft
bearing: 5.5 in
lateral_support: braced
loads:
  - {load: floor, trib: 12 ft}
  - {reaction: lateral/1.5, story: upper, wall: 1, at: 2 ft}
