title: Pads under the main girder
mark: FT1
type: footing
size: auto
loads: [{reaction: P3}]
