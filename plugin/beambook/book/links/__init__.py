"""The links between members."""
