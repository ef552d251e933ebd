"""SDPWS 4.3.5.6, or 4.3.3.5 of 2015: perforated shear walls. Lengths are in feet.

The 2015 equation for C_o gives the same as that of 2021, or more where narrow piers are reduced. Both use the later.
"""

from collections.abc import Sequence

from beambook.calc.expression import Given, Step, Term, greater, lesser, total
from beambook.calc.rounding import FOOT, FT2, NONE, PLF, POUND
from beambook.standards.sdpws.capacity import Hazard, SdpwsEdition
from beambook.standards.sdpws.shear_walls import FULL_STRENGTH_ASPECT, MOST_ASPECT_BLOCKED

TALLEST = 20.0


def most_nominal_shear(edition: SdpwsEdition, hazard: Hazard) -> Given:
    """The cap on the nominal unit shear of both faces together."""
    most = 1740 if edition is SdpwsEdition.OF_2015 and hazard is Hazard.SEISMIC else 2435
    return Given("v_n,max", most, PLF, "Most nominal shear of a perforated wall", edition.clause("4.3.5.3", "4.3.2.3"))


def is_segment(pier: float, height: float) -> bool:
    """Whether a full-height pier is stout enough to count."""
    return height <= MOST_ASPECT_BLOCKED * pier + 1e-9


def segment_lengths(piers: Sequence[Term], height: Term, edition: SdpwsEdition) -> Step:
    """The sum of the piers that count, of which a slender one counts for less than its length."""
    counted = [
        pier if height.value <= FULL_STRENGTH_ASPECT * pier.value else pier * (2 * pier / height)
        for pier in piers
        if is_segment(pier.value, height.value)
    ]
    return Step("b_sum", total(counted), FOOT, "Sum of the segments' lengths", edition.clause("4.3.4.3", "4.3.3.4"))


def opening_area(openings: Sequence[tuple[Term, Term]], height: Term) -> Step:
    """`openings` has the width and the clear height of each. None counts as lower than a third of the wall."""
    areas = [
        width * (tall if 3 * tall.value >= height.value else greater(tall, height / 3)) for width, tall in openings
    ]
    return Step("A_o", total(areas), FT2, "Area of the openings")


def capacity_factor(length: Term, height: Term, piers: Sequence[Term], openings: Term, edition: SdpwsEdition) -> Step:
    """`piers` are all the full-height lengths, unreduced, and `openings` is their area."""
    sheathed = Step("A_fhs", height * total(piers), FT2, "Area of full-height sheathing")
    formula = lesser(length * height / (3 * openings + sheathed), 1)
    return Step("C_o", formula, NONE, "Shear capacity adjustment factor", edition.clause("4.3.3.5", "4.3.5.6"))


def greatest_unit_shear(shear: Term, factor: Term, segments: Term) -> Step:
    """It loads the sheathing, and the bottom plate in shear and in uplift."""
    return Step("v_max", shear / (factor * segments), PLF, "Greatest unit shear", "SDPWS 4.3.6.4.1.1")


def end_force(shear: Term, height: Term, factor: Term, segments: Term) -> Step:
    """The pull and the push at the wall's ends, from this story's shear alone."""
    return Step("P", shear * height / (factor * segments), POUND, "Overturning force", "SDPWS 4.3.6.1.3")
