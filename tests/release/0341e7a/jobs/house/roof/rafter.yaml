title: Rafter
mark: RB1
notes: Typical at 24 in. Spans and loads are on plan.
size: 2x10
span: 13 ft
overhang: {left: 2 ft}
bearing: [3.5 in, 2.5 in]
repetitive: true
lateral_support: {top: braced, bottom: 4 ft}
loads:
  - {label: Roof, dead: 15 psf, roof_live: 20 psf, snow: 30 psf, width: 24 in}
  - {label: Wind, wind_down: 10 psf, wind_up: 14 psf, width: 24 in}
