type: footing
size: 48 in x 96 in x 10 in
post: 3.5 in x 3.5 in
base_plate: 12 in x 12 in
bars: '(8) #5'
soil: 8000
concrete: 3000
soil_cover: 18
code: IBC 2018
loads:
- {dead: 34124 lb, live: 79259 lb, roof_live: 97885 lb}
