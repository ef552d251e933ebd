material: psl
grade: Parallam 1.8E
size: 3.5x9.5
span: 10
loads: [{dead: 300 plf, live: 200 plf}]
