title: Floor joist
mark: J1
size: 2x10 @ 16" o.c.
span: 13 ft
bearing: 1.5 in
loads: [floor]
