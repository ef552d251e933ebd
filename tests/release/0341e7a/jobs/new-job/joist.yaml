# yaml-language-server: $schema=../beam.schema.json
title: Floor joist
mark: J1
size: 2x10
span: 13 ft
bearing: 1.5 in
repetitive: true
lateral_support: braced
loads:
  - {dead: 12 psf, live: 40 psf, width: 16 in}
