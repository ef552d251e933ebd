material: sawn
species: Southern Pine
grade: No.2
exposure: wet
lateral_support: braced
