species: Douglas Fir-Larch
grade: No.2
bearing: 3 in
lateral_support: {top: braced, bottom: auto}
shear_reduction: face
plate: Douglas Fir-Larch
