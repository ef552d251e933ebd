title: Pad under the center post
type: footing
size: auto
loads: [{reaction: P3}]
