title: Posts in the crawl space
type: post
size: P.T. 6x6 HF No.2
incised: true
exposure: dry
height: 3 ft
loads: [{reaction: P1}]
