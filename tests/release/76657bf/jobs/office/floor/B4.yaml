size: 5.25x11.875 PSL 2.0E
span: 11' 3"
loads:
  - {DL: 120#/ft, LL: 400#/ft}
  - {reaction: P1, at: 4'-6"}
