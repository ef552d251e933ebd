title: Floor joist
mark: F1
size: 9-1/2 TJI 210 @ 16" o.c.
span: 13 ft
bearing: 2.25 in
deflection: {live: L/480}
loads: [floor]
