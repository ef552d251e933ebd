title: Porch beam with drifted snow
mark: RB5
grade: No.1
size: 6x10
span: 12 ft
bearing: 5.5 in
lateral_support: 2 ft
loads:
  - {label: Porch roof, dead: 12 psf, roof_live: 20 psf, snow: 30 psf, wind_up: 12 psf, width: 5 ft}
  - {label: Drift at the wall, snow: [0 plf, 180 plf], from: 5 ft, to: 12 ft}
