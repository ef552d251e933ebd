title: Pads under the end posts
type: footing
size: auto
loads: [{reaction: P4}]
