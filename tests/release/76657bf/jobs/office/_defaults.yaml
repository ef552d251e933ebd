species: DF
grade: #2
bearing: 3"
lateral_support: braced
