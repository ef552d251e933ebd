type: footing
size: 24 in x 24 in x 8 in
post: 3 in x 5.5 in
base_plate: 8 in x 12 in
bars: '(2) #5'
soil: 2000
concrete: 2500
soil_cover: 0
code: IBC 2018
loads:
- {dead: 1947 lb, live: 2058 lb, roof_live: 3335 lb, wind_up: 4993 lb}
