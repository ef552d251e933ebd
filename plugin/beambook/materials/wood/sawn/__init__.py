"""Sawn lumber and timbers."""
