type: footing
size: 30 in x 36 in x 10 in
post: 3.5 in x 11.25 in
soil: 2000
concrete: 5000
soil_cover: 0
code: IBC 2021
loads:
- {dead: 3210 lb, wind_down: 3375 lb, snow: 1311 lb}
