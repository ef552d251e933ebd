type: footing
size: 36 in x 42 in x 8 in
post: 7.5 in x 7.5 in
base_plate: 8 in x 12 in
soil: 1500
concrete: 3000
soil_cover: 0
code: IBC 2018
loads:
- {dead: 1109 lb, snow: 3761 lb, live: 2099 lb, wind_up: 5099 lb}
