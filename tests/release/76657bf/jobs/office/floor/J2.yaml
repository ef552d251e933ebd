size: 2x12 DF #2 @ 12" o.c.
span: 14'
cantilever: {right: 18"}
loads:
  - floor
  - {load: ext wall, ht: 9', at: tip}
