title: New pads in the crawl space
type: footing
size: auto
loads: [{reaction: P3}]
