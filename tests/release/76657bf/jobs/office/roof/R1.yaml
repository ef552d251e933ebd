size: 2x10 RR @ 24" O.C.
span: 11'-6"
pitch: 6:12
cantilever: {left: 2'}
loads: [Roof, Uplift]
