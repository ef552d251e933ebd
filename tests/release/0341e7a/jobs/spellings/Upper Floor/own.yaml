material: glulam
values: {Fb: 2.4 ksi, Fb_neg: 1450, Fv: 265, Fc_perp: 650, E: 1.8e6, Emin: '830,000', density: 35 pcf}
size: 5-1/8 x 15
span: [14, 12]
loads: [{dead: 300 plf, live: 400 plf}]
