"""Formulas that give both a number and its printed working."""
