material: sawn
species: Douglas Fir-Larch
grade: No.2
lateral_support: braced
deflection: {live: L/240, total: L/180}
