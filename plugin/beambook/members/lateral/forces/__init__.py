"""The forces at each level, and how the diaphragms share them among the wall lines."""
