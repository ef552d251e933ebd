soil: 2000 psf
plate: none
