size: 14" TJI/230 @ 19.2" o.c.
spans: [15', 12']
bearing: 3.5
loads: [floor]
