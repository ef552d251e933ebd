title: Window header under the eave
mark: RB4
size: (2) 2x8
clear_span: 5'-0"
bearing: 1.5 in
lateral_support: unbraced
loads:
  - {label: Rafters, reaction: roof/rafter, support: 1, spacing: 24 in}
