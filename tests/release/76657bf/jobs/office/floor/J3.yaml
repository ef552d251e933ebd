size: 11-7/8" TJI 210 @ 16" o.c.
span: 16'
deflection: {live: L/480}
loads: [floor]
