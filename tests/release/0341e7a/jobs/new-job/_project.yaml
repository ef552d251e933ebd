# The title block. Every key is optional.
name: Project name
client: Client name
location: Site address
job: "0001"
engineer: Engineer of record
revision: A
firm:
  name: Firm name
