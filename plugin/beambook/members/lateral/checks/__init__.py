"""The checks of shear walls, their ends, collectors and diaphragms."""
