name: Sample house
client: Client name
location: Site address
job: "0001"
engineer: Engineer of record
license: PE 00000
checker: Checker
date: 2026-12-21
revision: A
disclaimer: A sample that shows the program. It is not a design for any building.
firm:
  name: Firm name
  address: Firm address
  website: example.com
  logo: logo.svg

order: [roof, floor, deck, foundation]
code: IBC 2021
load_path: complete
site:
  risk_category: II
  snow: {ground: 39 psf, Ct: 1.1}
  wind: {speed: 110 mph, exposure: B}
  seismic: {SDS: 0.66, SD1: 0.52, S1: 0.39}
building:
  plan: {x: 40 ft, y: 28 ft}
  roof: {shape: gable, pitch: 6/12, ridge: x, overhang: 2 ft}
  stories:
    upper: {height: 8 ft, carries: roof, walls: wall}
    main: {height: 9 ft, floor_depth: 12 in, carries: floor, walls: wall}

criteria:
  Frost depth: 24 in

loads:
  roof:
    dead: {Shingles: 3 psf, Sheathing: 2 psf, Framing: 4 psf, Ceiling and insulation: 6 psf}
    snow: site
    wind: site
    zone: 1  # the field of the roof: a member in an edge strip names its own
    pitch: 6/12
  floor:
    dead: {Flooring: 3 psf, Sheathing: 3 psf, Framing: 3 psf, Ceiling: 3 psf}
    live: 40 psf
  deck: {dead: 10 psf, live: 60 psf}
  wall: {dead: 10 psf}
  wall wind: {wind: site}
  porch drift: {drift: {step: 4 ft, upper: 28 ft, lower: 10 ft}}
