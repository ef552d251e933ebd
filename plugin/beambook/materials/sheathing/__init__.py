"""Panels on shear walls and diaphragms: their callouts, and their values from the tables of SDPWS."""
