title: Garage door header
mark: F6
material: glulam
grade: 24F-V4 DF/DF
size: 5.5x15
clear_span: 16'-3"
bearing: 4.5 in
loads:
  - {label: Floor joists, reaction: floor/joist, support: 1, spacing: 16 in}
  - {label: Rafters, reaction: roof/rafter, support: 1, spacing: 24 in}
  - {label: Wall above, dead: 90 plf}
