# Keys for every beam in this folder and below it. A beam's own key wins.
code: NDS 2018
material: sawn
species: Douglas Fir-Larch
grade: No.2
