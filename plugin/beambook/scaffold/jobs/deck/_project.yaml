# A deck, 16 ft along the house and 12 ft out from it, with its joists on a ledger and a dropped beam.

# The title block. Every key is optional.
name: Deck
client: Client name
location: Site address
job: "0001"
engineer: Engineer of record
firm:
  name: Firm name

# The building code, which fixes the edition of every standard
code: IBC 2021
order: [framing, foundation]

# The site's mapped values, from the ASCE Hazard Tool or the building department. These are examples: replace them.
site:
  snow: {ground: 30 psf, Ct: 1.2, minimum: 25 psf}

# The job's loads, each typed once. These are examples: replace them with those of your building.
load_path: complete  # a reaction that rests on nothing fails the job
loads:
  deck:
    dead: {Decking: 5 psf, Framing: 3 psf, Hardware and finishes: 2 psf}
    live: 60 psf
    snow: site
