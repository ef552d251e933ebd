"""What a footing is checked for."""

from enum import StrEnum

from beambook.sheets.findings import Finding


class CheckName(StrEnum):
    SOIL = "soil"
    BENDING = "bending"
    SHEAR = "shear"
    PUNCHING = "punching"
    BEARING = "bearing"
    UPLIFT = "uplift"
    # These two measure no load, and are listed only when they fail.
    THICKNESS = "thickness"
    WIDTH = "width"


NamedFinding = tuple[CheckName, Finding]
