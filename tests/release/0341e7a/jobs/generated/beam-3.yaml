material: glulam
grade: 24F-V4 DF/DF
size: 12.25x30
span:
- 211 in
bearing:
- 3.5
- 1.5
lateral_support:
  top: braced
  bottom: 2 ft
self_weight: true
loads:
- dead: 21 plf
  wind_up: 255 plf
  live: 147 plf
code: NDS 2018
exposure: wet
temperature: 130 F
