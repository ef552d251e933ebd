"""Glued laminated timber."""
