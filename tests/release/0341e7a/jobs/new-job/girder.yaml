# yaml-language-server: $schema=../beam.schema.json
title: Floor girder
mark: B1
material: glulam
grade: 24F-V4 DF/DF
size: auto
auto: {width: 3.5 in}
span: 14 ft
bearing: 3.5 in
lateral_support: braced
loads:
  - {label: Joists, reaction: joist, support: 2, spacing: 16 in}
