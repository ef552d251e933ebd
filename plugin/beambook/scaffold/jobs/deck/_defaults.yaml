# Keys for every member in this folder and below it. A member's own key or callout wins.
species: Hem-Fir
grade: No.2
exposure: wet
treated: true
incised: true
# The decking holds the top edge. The bottom edge gets the widest bracing that passes, which each page then requires.
lateral_support: {top: braced, bottom: auto}
shear_reduction: face
soil: 1500 psf
