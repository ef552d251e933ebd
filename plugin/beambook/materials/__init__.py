"""The catalogue of reference design values, and the standard sizes."""
