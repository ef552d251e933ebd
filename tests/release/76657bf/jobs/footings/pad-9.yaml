type: footing
size: 60 in x 66 in x 10 in
post: 3 in x 5.5 in
bars: '(13) #4'
soil: 1500
concrete: 3000
soil_cover: 18
code: IBC 2018
loads:
- {dead: 5408 lb, wind_down: 8660 lb, roof_live: 3452 lb, wind_up: 3102 lb}
