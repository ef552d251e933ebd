type: post
size: Pipe3STD
height: 13 ft
loads:
- {dead: 11 kip, live: 17 kip}
