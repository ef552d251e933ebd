material: lvl
grade: Versa-Lam 2.1E 3100
plies: 2
auto: {max_depth: 14}
