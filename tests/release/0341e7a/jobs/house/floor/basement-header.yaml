title: Basement door header
mark: F5
material: glulam
grade: 24F-1.8E
size: auto
auto: {width: 5.125 in}
clear_span: 8 ft
bearing: 4.5 in
lateral_support: unbraced
loads:
  - {label: Main girder, reaction: floor/girder, support: 1, at: 3 ft}
  - {label: Wall above, dead: 110 plf}
