size: W10x22 A992
span: 18'
bearing: 4"
loads:
  - {reaction: J2, support: 1}
  - {reaction: B1, support: R, at: L/3}
