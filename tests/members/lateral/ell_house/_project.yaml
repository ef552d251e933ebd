name: House with an ell
code: IBC 2024
load_path: complete
site:
  wind: {speed: 105 mph, exposure: B}
  seismic: {SDS: 0.9, SD1: 0.55, S1: 0.45}
building:
  plan: {x: 36 ft, y: 28 ft}
  roof: {shape: hip, pitch: 5/12, overhang: 1.5 ft}
  stories:
    upper: {height: 8 ft, carries: roof, walls: wall}
    main:
      height: 9 ft
      floor_depth: 12 in
      carries: floor
      walls: wall
      plan:
        - {x: 0 to 36, y: 0 to 28}
        - {x: 36 to 58, y: 6 to 28, carries: roof, diaphragm: 15/32 OSB 8d}
    cripple: {height: 3 ft, floor_depth: 10 in, carries: floor, walls: wall}
loads:
  roof: {dead: 15 psf, dead_min: 10 psf, roof_live: 20 psf, wind: site, zone: 1, pitch: 5/12}
  floor: {dead: 12 psf, live: 40 psf}
  wall: {dead: 10 psf}
hardware:
  PF24: {kind: panel, wind: 1675 lb, seismic: 1675 lb, source: Values for this test}
