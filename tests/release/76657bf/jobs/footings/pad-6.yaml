type: footing
size: 16 in x 32 in x 8 in
post: 3 in x 5.5 in
bars: '(4) #6'
soil: 3000
concrete: 3000
soil_cover: 0
code: IBC 2021
loads:
- {dead: 1151 lb, wind_down: 2183 lb, roof_live: 381 lb}
