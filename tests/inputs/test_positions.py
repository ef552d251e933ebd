"""A named position is one place on its member, or is refused with the places that it may be."""

import pytest

from beambook.inputs.geometry.positions import read_position
from beambook.inputs.problems import Refusal

# Supports and length, in feet.
SIMPLE = ((0, 12), 12)
RIGHT_OVERHANG = ((0, 12), 16)
LEFT_OVERHANG = ((4, 16), 16)
BOTH_OVERHANGS = ((2, 14), 16)
TWO_SPANS = ((0, 10, 24), 24)


def feet(typed, member, is_point=True):
    supports, length = member
    return read_position(typed).along([x * 12 for x in supports], length * 12, is_point) / 12


@pytest.mark.parametrize(
    ("member", "places"),
    [
        (SIMPLE, {"start": 0, "END": 12, "mid": 6, "Mid-span": 6, "25%": 3, "5": 5, "end - 2'-6\"": 9.5, "10/2": 5}),
        (RIGHT_OVERHANG, {"tip": 16, "end": 16, "midspan": 6, "right support": 12, "tip - 6 in": 15.5}),
        (LEFT_OVERHANG, {"tip": 0, "start": 0, "right end": 16, "support 1": 4, "support 1 - 1": 3}),
        (BOTH_OVERHANGS, {"mid": 8, "50%": 8, "left tip": 0, "right tip": 16}),
        (TWO_SPANS, {"support 2 + 3 ft": 13, "midspan 2": 17, "50%": 12, "support 3 - 2 ft + 6 in": 22.5}),
    ],
)
def test_places(member, places):
    assert {typed: feet(typed, member) for typed in places} == places


def test_a_line_load_that_runs_to_the_end_runs_to_the_right():
    assert feet("end", LEFT_OVERHANG, is_point=False) == 16


@pytest.mark.parametrize(
    ("typed", "member", "words"),
    [
        ("mid", RIGHT_OVERHANG, ["6 ft", "8 ft"]),
        ("50%", RIGHT_OVERHANG, ["6 ft", "8 ft"]),
        ("mid", TWO_SPANS, ["`midspan 1` (5 ft)", "`midspan 2` (17 ft)"]),
        ("tip", BOTH_OVERHANGS, ["`left tip`", "`right tip`"]),
        ("end", LEFT_OVERHANG, ["`left tip`", "`right end`"]),
        ("tip", SIMPLE, ["needs an overhang"]),
        ("left tip", RIGHT_OVERHANG, ["needs an overhang"]),
        ("support 3", SIMPLE, ["to 2"]),
        ("support 0", SIMPLE, ["from 1"]),
        ("start - 1 ft", SIMPLE, ["1 ft to the left"]),
        ("120%", SIMPLE, ["0 to 100"]),
        ("mid + 3 ft - 6 in", SIMPLE, ["add or subtract"]),
        ("midle", SIMPLE, ["Did you mean `middle`?"]),
    ],
)
def test_refused(typed, member, words):
    with pytest.raises(Refusal) as refused:
        feet(typed, member)
    assert all(word in str(refused.value) for word in words), refused.value
