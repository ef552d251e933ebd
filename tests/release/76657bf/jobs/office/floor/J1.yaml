size: 2x10 HF #2 F.J. @ 16" O.C.
span: 13'-4"
bearing: [hanger, 3.5]
loads: [floor]
