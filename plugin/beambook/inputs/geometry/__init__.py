"""The fields for spans, spacings, slopes and positions."""
