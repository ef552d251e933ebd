type: calculation
mark: C1
title: Cap plate on the pipe posts
notes: The plate is taken as a cantilever from the pipe, with the whole reaction spread over it.
steps:
  R: {reaction: F7, support: each, note: Reaction of the girder}
  B: {value: 4 in, note: Width of the plate}
  L: {value: 7 in, note: Length of the plate}
  D: {value: 3.5 in, note: Outside diameter of the pipe}
  t: {value: 1/2 in, note: Thickness of the plate}
  m: {value: (L - 0.8 * D) / 2, note: Cantilever, clause: AISC Design Guide 1}
  M: {value: R * m^2 / (2 * L), note: Moment}
  M_all: {value: 36 ksi * B * t^2 / (4 * 1.67), note: Allowable moment, clause: AISC F11}
checks:
  bending: M <= M_all
