title: Upper floor joists
size: 11-7/8 TJI 210 @ 16" o.c.
span: 14 ft
bearing: 2.25 in
deflection: {live: L/480}
loads: [floor]
