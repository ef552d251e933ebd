type: post
size: Pipe4STD
height: 8 ft
loads:
- {dead: 9 kip, live: 16 kip}
