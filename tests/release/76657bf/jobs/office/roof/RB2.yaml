size: 3-1/2" x 14" 2.2E Parallam PSL
spans: 12', 10', 8'
bearing: 3-1/2"
loads:
  - {load: roof, trib: (11.5+9)/2}
