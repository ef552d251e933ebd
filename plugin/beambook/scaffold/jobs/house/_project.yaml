# A two-story house, 40 ft by 28 ft, on a slab. Its ridge and its floor girder run the long way.

# The title block. Every key is optional.
name: Two-story house
client: Client name
location: Site address
job: "0001"
engineer: Engineer of record
firm:
  name: Firm name

# The building code, which fixes the edition of every standard
code: IBC 2021
order: [roof, upper, main, foundation]

# The site's mapped values, from the ASCE Hazard Tool or the building department. These are examples: replace them.
site:
  snow: {ground: 30 psf, Ct: 1.1, minimum: 25 psf}
  wind: {speed: 110 mph, exposure: B}
  seismic: {SDS: 0.66, SD1: 0.52, S1: 0.39}
building:
  plan: {x: 40 ft, y: 28 ft}
  roof: {shape: gable, pitch: 6/12, ridge: x, overhang: 2 ft}
  stories:  # from the top down
    upper: {height: 8 ft, carries: roof, walls: wall}
    main: {height: 10 ft, floor_depth: 12 in, carries: floor, walls: wall, extra: [{label: Partitions, dead: 5 psf}]}

# The job's loads, each typed once. These are examples: replace them with those of your building.
load_path: complete  # a reaction that rests on nothing fails the job
loads:
  roof:
    dead: {Shingles: 3 psf, Sheathing: 2 psf, Framing: 4 psf, Ceiling and insulation: 6 psf}
    snow: site
    pitch: 6/12
  floor:
    dead: {Flooring: 3 psf, Sheathing: 3 psf, Framing: 3 psf, Ceiling: 3 psf}
    live: 40 psf
  wall: {dead: 10 psf}
  wall wind: {wind: site}
