# A 14 ft length of bearing wall comes out of a house with a crawl space, and a patio door goes into an outside wall.

# The title block. Every key is optional.
name: Kitchen remodel
client: Client name
location: Site address
job: "0001"
engineer: Engineer of record
firm:
  name: Firm name

# The building code, which fixes the edition of every standard
code: IBC 2021
order: [existing, new, foundation]

# The site's mapped values, from the ASCE Hazard Tool or the building department. These are examples: replace them.
site:
  snow: {ground: 30 psf, Ct: 1.1, minimum: 25 psf}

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
