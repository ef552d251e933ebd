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

# The job's loads, each typed once. These are examples: replace them with those of your site and your building.
load_path: complete  # a reaction that rests on nothing fails the job
loads:
  roof:
    dead: {Shingles: 3 psf, Sheathing: 2 psf, Framing: 4 psf, Ceiling and insulation: 6 psf}
    roof_live: 20 psf
    snow: 25 psf
    pitch: 6/12
  floor:
    dead: {Flooring: 3 psf, Sheathing: 3 psf, Framing: 3 psf, Ceiling: 3 psf}
    live: 40 psf
  wall: {dead: 10 psf}
  wall wind: {wind: 24 psf}
