name: Sample house
client: Client name
location: Site address
job: "0001"
engineer: Engineer of record
checker: Checker
date: 2026-12-21
revision: A
disclaimer: A sample that shows the program. It is not a design for any building.
firm:
  name: Firm name
  address: Firm address
  website: example.com
  logo: logo.svg
