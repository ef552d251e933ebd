"""Lengths and figures as a drawing gives them."""

import pytest

from beambook.calc.dimensions import feet_and_inches, inches, said
from beambook.calc.rounding import IN_LB, INCH, NONE, POUND, PSI
from beambook.inputs.quantities.units import quantity


@pytest.mark.parametrize(
    ("length", "text"),
    [(138.5, "11'-6 1/2\""), (144, "12'-0\""), (143.99, "12'-0\""), (0.75, "0'-0 3/4\""), (25.06, "2'-1 1/16\"")],
)
def test_feet_and_inches_can_be_typed_back(length, text):
    assert feet_and_inches(length) == text
    assert quantity(text).value == pytest.approx(length, abs=1 / 32)


@pytest.mark.parametrize(("length", "text"), [(5.125, "5-1/8"), (12, "12"), (0.75, "3/4"), (3.54, "3.54"), (0, "0")])
def test_inches_are_never_rounded_to_a_fraction(length, text):
    assert inches(length) == text


def test_a_summary_has_whole_pounds_and_moments_in_foot_pounds():
    figures = [(64_800, IN_LB), (3029.4, PSI), (612.6, POUND), (3.25, PSI), (0.0731, INCH), (0.876, NONE)]
    assert [said(*given) for given in figures] == ["5400 ft-lb", "3029 psi", "613 lb", "3.2 psi", "0.073 in", "0.876"]
