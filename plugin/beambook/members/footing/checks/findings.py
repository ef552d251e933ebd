"""What a footing is checked for, and the outcome of one check."""

from enum import StrEnum
from typing import NamedTuple

from beambook.calc.check import Check
from beambook.standards.asce7.combinations import Combination

_UNLOADED = Combination("", ())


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


class Finding(NamedTuple):
    """`where` tells one finding of a check from another: "along B", or "top face"."""

    name: CheckName
    check: Check
    combination: Combination = _UNLOADED
    where: str = ""

    @property
    def ratio(self) -> float:
        return self.check.value
