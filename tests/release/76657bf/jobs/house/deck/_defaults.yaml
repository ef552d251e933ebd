species: Southern Pine
exposure: wet
treated: true
plate: none
incised: false
