size: (2) 1.75x11.875 2.0E LVL
hip: {run: 11'-6", pitch: 6/12}
loads: [roof]
