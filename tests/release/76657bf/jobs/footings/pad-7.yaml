type: footing
size: 42 in x 42 in x 16 in
post: 3.5 in x 11.25 in
soil: 3000
concrete: 5000
soil_cover: 0
code: IBC 2018
loads:
- {dead: 2634 lb, live: 528 lb, wind_down: 2471 lb}
