"""Plies, sides, spacing and treatment are found in a callout in any order."""

from itertools import permutations

import pytest

from beambook.inputs.callout import read_callout
from beambook.inputs.geometry.spacing import read_spacing
from beambook.inputs.problems import Refusal


def parts(typed):
    callout = read_callout(typed)
    return (callout.plies, *callout.sides(), callout.spacing, callout.treated)


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("4x12 DF-L No.1", (None, (4, 12), "df-l no.1", None, False)),
        ('DF No. 2 2x10 16"oc', (None, (2, 10), "df no. 2", 16, False)),
        ("2x10, HF #2, at 1'-4\" o/c", (None, (2, 10), "hf #2", 16, False)),
        ("P.T. 6x10", (None, (6, 10), "", None, True)),
        ("GLB5-1/8x12 24F-V4", (None, (5.125, 12), "glb 24f-v4", None, False)),
        ("24F-V4 5⅛ × 13½", (None, (5.125, 13.5), "24f-v4", None, False)),
        ("2-1-3/4x14 LVL", (2, (1.75, 14), "lvl", None, False)),
        ("3-2x12 M-12", (3, (2, 12), "m-12", None, False)),
        ('3 piece(s) 1 3/4" x 11 7/8" 2.0E Microllam® LVL', (3, (1.75, 11.875), "2.0e microllam lvl", None, False)),
        ("1.75x9.5 LVL (2 plies)", (2, (1.75, 9.5), "lvl", None, False)),
        ("DBL. 2x8 @ 2'", (2, (2, 8), "", 24, False)),
        ("11-7/8 TJI 210 @ 19.2", (None, None, "11-7/8 tji 210", 19.2, False)),
        ("W10x22", (None, None, "w10x22", None, False)),
    ],
)
def test_parts(typed, expected):
    assert parts(typed) == expected


def test_any_order():
    for order in permutations(["(2)", "2x10", "HF #2", '@ 16" o.c.', "PT"]):
        assert parts(" ".join(order)) == (2, (2, 10), "hf #2", 16, True), order


@pytest.mark.parametrize("typed", ["16", '16" o.c.', "16 in OC", "1'-4\" on center", "48/3 + 0"])
def test_a_spacing_by_itself(typed):
    assert read_spacing(typed) == 16


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("2x10x16", "three figures"),
        ("2x10 or 2x12", "two sizes"),
        ("(2) 2x10 triple", "two counts"),
        ("2x10 @ 12 @ 16", "two spacings"),
        ("2x10 @ center", "without a spacing"),
        ("31/2x12 GLB", "`3 1/2`"),
        ("(2) 2x10 w/ flitch plate", "does not check flitch plates"),
        ("2x10 " + "a" * 120, "limit of 120"),
    ],
)
def test_refused(typed, words):
    with pytest.raises(Refusal, match=words):
        parts(typed)
