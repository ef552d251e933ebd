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
criteria:
  Risk category: II
  Snow: {Ground snow: 43 psf, Exposure factor: 1.0, Thermal factor: 1.0}
  Wind: 110 mph, exposure B
  Frost depth: 24 in

loads:
  roof:
    dead: {Shingles: 3 psf, Sheathing: 2 psf, Framing: 4 psf, Ceiling and insulation: 6 psf}
    roof_live: 20 psf
    snow: 30 psf
    wind_down: 10 psf
    wind_up: 14 psf
    pitch: 6/12
  floor:
    dead: {Flooring: 3 psf, Sheathing: 3 psf, Framing: 3 psf, Ceiling: 3 psf}
    live: 40 psf
  deck: {dead: 10 psf, live: 60 psf}
  wall: {dead: 10 psf}
  wall wind: {wind: 24 psf}
