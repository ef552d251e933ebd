title: Stair tread
mark: D1
size: 2x12
orientation: flat
span: 3 ft
bearing: 1.5 in
rests_on: stringers
loads: [{label: One footfall, live: 300 lb, at: mid}]
