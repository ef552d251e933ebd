"""Roof live load: ASCE 7, 4.8.2."""

from beambook.calc.expression import Given, Step, Term, greater, lesser
from beambook.calc.rounding import NONE, PSF

UNREDUCED = Given("L_o", 20, PSF, "Unreduced roof live load", "Table 4.3-1")


def reduced(area: Term, rise: Term) -> Step:
    """In psf on plan. `area` is the tributary area in ft², and `rise` is in inches for each foot."""
    for_area = Step("R_1", lesser(greater(1.2 - 0.001 * area, 0.6), 1), NONE, "Reduction for area", "4.8.2")
    for_slope = Step("R_2", lesser(greater(1.2 - 0.05 * rise, 0.6), 1), NONE, "Reduction for slope", "4.8.2")
    return Step("L_r", greater(UNREDUCED * for_area * for_slope, 12), PSF, "Roof live load", "4.8.2")
