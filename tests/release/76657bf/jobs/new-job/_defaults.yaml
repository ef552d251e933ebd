# Keys for every member in this folder and below it. A member's own key or callout wins.
material: sawn
species: Douglas Fir-Larch
grade: No.2
# Sheathing holds the top edge. The bottom edge gets the widest bracing that passes, which each page then requires.
lateral_support: {top: braced, bottom: auto}
# For a member that is loaded from the side, write `shear_reduction: false` in its file.
shear_reduction: face
# The wood under every bearing. Write `plate: none` for a member on steel, concrete or the end of a post.
plate: Hem-Fir
