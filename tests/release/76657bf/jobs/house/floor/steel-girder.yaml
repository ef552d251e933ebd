title: Steel girder over the garage
mark: F7
size: W10x22
span: 20 ft
bearing: 4 in
plate: none
loads:
  - {label: North joists, reaction: F1, support: right}
  - {label: South joists, reaction: F1, support: left}
