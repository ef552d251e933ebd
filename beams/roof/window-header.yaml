mark: RB4
title: Window header
size: (2) 2x8
clear_span: 5'-0"
rests_on: trimmers
loads: [{reaction: RB1, support: left}]
