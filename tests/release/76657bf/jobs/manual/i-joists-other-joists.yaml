material: i-joist
grade: Series 40
size: 11.875
spacing: 16 in
span: [14 ft, 12 ft]
bearing: 3.5 in
values:
  M: 3545 ft-lb
  V: 1420 lb
  EI: 313e6
  K: 6.18e6
  weight: 2.9 plf
  flange_width: 2.5 in
  end:
    - {bearing: 1.75 in, reaction: 1200 lb, stiffened: 1200 lb}
    - {bearing: 4 in, reaction: 1420 lb, stiffened: 1420 lb}
  intermediate:
    - {bearing: 3.5 in, reaction: 2500 lb}
  source: APA PRI-400
loads:
  - {dead: 12 psf, live: 40 psf}
