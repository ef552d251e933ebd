type: footing
size: 30 in x 30 in x 12 in
post: 3 in x 5.5 in
base_plate: 8 in x 12 in
soil: 8000
concrete: 3000
soil_cover: 18
code: IBC 2018
loads:
- {dead: 7663 lb, wind_down: 7476 lb, snow: 1762 lb}
