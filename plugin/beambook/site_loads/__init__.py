"""Snow, wind and seismic load from the site and the building, with their sheets. Units are feet, psf and pounds."""
