size: P.T. 2x8 HF #2 @ 16" o.c.
span: 8'
wet: yes
incised: yes
loads: [deck]
