title: Pads under the posts
type: footing
size: auto
soil_cover: 12 in
loads: [{reaction: DP1}]
