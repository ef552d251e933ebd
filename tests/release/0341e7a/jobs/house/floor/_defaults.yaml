material: sawn
species: Hem-Fir
grade: No.2
lateral_support: braced
