# The title block. Every key is optional.
name: Project name
client: Client name
location: Site address
job: "0001"
engineer: Engineer of record
revision: A
firm:
  name: Firm name

# The building code, which fixes the edition of every standard
code: IBC 2021

# The job's loads, each typed once. A member takes one by its name, like `{load: floor, trib: 6 ft}`.
# Add others as you need them, like `roof: {dead: 15 psf, snow: 25 psf, pitch: 6/12}`.
loads:
  floor:
    dead: {Flooring: 3 psf, Sheathing: 3 psf, Framing: 3 psf, Ceiling: 3 psf}
    live: 40 psf
