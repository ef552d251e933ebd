title: Upper window headers
size: 4x6
clear_span: 5 ft
bearing: 1 trimmer
lateral_support: unbraced
rests_on: trimmers
loads: [{reaction: R1, support: left}]
