size: auto
total_span: 15 feet
shear_reduction: no
deflection: {live: 0.5 in, total: none}
loads:
  - {reaction: INDEX.yaml, support: 1, at: 7.5}
  - {roof live: [0 plf, 200 plf], Wind-Up: 50 plf}
