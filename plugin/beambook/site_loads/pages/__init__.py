"""The sheets for snow, wind and seismic load, and the site's lines of the design criteria."""
