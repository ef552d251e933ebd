type: column
size: HSS4x4x1/4
ht: 9'-0"
loads:
  - {reaction: B2, support: right}
