"""Structural composite lumber: LVL, PSL and LSL."""
