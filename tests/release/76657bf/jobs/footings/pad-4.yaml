type: footing
size: 30 in x 36 in x 16 in
post: 3.5 in x 3.5 in
base_plate: 8 in x 12 in
soil: 1500
concrete: 2500
soil_cover: 0
code: IBC 2021
loads:
- {dead: 4128 lb, snow: 3213 lb, roof_live: 1657 lb, wind_up: 727 lb}
