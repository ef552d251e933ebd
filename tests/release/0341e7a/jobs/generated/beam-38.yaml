material: glulam
grade: 24F-V4 DF/DF
size: 12.25x30
span:
- 167 in
- 169 in
- 86 in
bearing:
- 5.5
- 3.5
- 1.5
- 5.5
lateral_support:
  top: 2 ft
  bottom: braced
self_weight: true
loads:
- dead: 191 plf
  live: 183 plf
  roof_live: 172 plf
- snow: 2322 lb
  at: 52 in
- dead:
  - 270 plf
  - 155 plf
  from: 60 in
  to: 182 in
- roof_live:
  - 142 plf
  - -54 plf
  from: 75 in
  to: 177 in
- wind_up: 315 lb
  at: 422 in
overhang:
  left: 0 in
  right: 0 in
code: NDS 2024
