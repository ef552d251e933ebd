"""Connectors: the catalog's, and the office's own."""
