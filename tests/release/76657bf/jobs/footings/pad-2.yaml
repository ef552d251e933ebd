type: footing
size: 12 in x 12 in x 10 in
post: 3.5 in x 3.5 in
soil: 1500
concrete: 5000
soil_cover: 18
code: IBC 2018
loads:
- {dead: 566 lb, roof_live: 884 lb, wind_down: 474 lb}
