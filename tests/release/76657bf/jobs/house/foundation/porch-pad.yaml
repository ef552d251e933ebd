title: Pad under the porch post
mark: FT3
type: footing
size: auto
soil_cover: 12 in
loads: [{reaction: P2}]
