type: post
size: P.T. 6x6 HF #2
height: 6'
wet: true
incised: true
loads:
  - {reaction: DB1, support: 2}
