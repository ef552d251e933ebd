"""SDPWS 3.1: wall studs under wind."""

from beambook.calc.expression import Given
from beambook.calc.rounding import NONE

WALL_STUD_FACTORS = {(2, 4): 1.5, (2, 6): 1.35, (2, 8): 1.25, (2, 10): 1.2, (2, 12): 1.15}


def wall_stud_factor(nominal: tuple[int, int]) -> Given:
    """In place of the repetitive member factor, for sheathed studs that wind bends. It multiplies their EI too."""
    return Given("C_r", WALL_STUD_FACTORS[nominal], NONE, "Wall stud repetitive member factor", "SDPWS 3.1.1.1")
