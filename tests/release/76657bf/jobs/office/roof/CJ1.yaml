size: 2x6 CJ @ 16"o/c
span: 10'6"
loads:
  - attic
