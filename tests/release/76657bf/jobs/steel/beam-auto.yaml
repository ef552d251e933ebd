material: steel
size: auto
span: 18 ft
bearing: 3.5 in
lateral_support: braced
loads:
- {dead: 200 plf, live: 560 plf}
