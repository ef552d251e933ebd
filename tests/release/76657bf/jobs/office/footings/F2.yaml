type: footing
size: 24"x24"x10"
soil: 1.5 ksf
f'c: 2500
loads:
  - reaction: P6
