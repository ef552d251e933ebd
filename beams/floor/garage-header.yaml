title: Garage door header
mark: F6
size: GLB 5-1/2x15 24F-V4 DF/DF
clear_span: 16'-3"
bearing: 3 trimmers
rests_on: trimmers on the foundation wall
loads:
  - {label: Floor joists, reaction: F1, support: left}
  - {label: Studs and roof, reaction: W1}
  - {label: Wall finishes, load: wall, height: 9 ft}
  - {label: First end of the shear wall above, seismic: 900 lb, at: 1 ft, overstrength: true}
  - {label: Its last end, seismic: -900 lb, at: 7 ft}
