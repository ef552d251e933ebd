"""The lateral system of one building: its wall lines, shear walls, hold-downs and diaphragms."""
