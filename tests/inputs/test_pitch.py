"""A pitch is a rise in 12 or an angle, and never a bare number."""

import pytest

from beambook.inputs.geometry.pitch import read_pitch
from beambook.inputs.problems import Refusal


@pytest.mark.parametrize(
    ("rise", "spellings"),
    [
        (6, ["6/12", "6:12", "6 : 12", "6 in 12", "6 on 12", '6"/12"', "6 in/ft", "6 in per foot", "26.565 deg"]),
        (3.5, ["3.5/12", "3 1/2:12", "3-1/2/12", "3½:12"]),
        (0.25, ["1/4:12", '1/4"/ft', "1/4/12", ".25/12"]),
        (7.63636, ["7/11", "7:11"]),
        (12, ["12/12", "45°", "45 degrees"]),
        (0, ["0", "0/12", "0 deg", "flat"]),
    ],
)
def test_spellings(rise, spellings):
    for spelling in spellings:
        assert read_pitch(spelling).rise == pytest.approx(rise, abs=1e-4), spelling


def test_a_3_4_5_triangle():
    pitch = read_pitch("9/12")
    assert (pitch.degrees, pitch.slope_factor, str(pitch)) == (pytest.approx(36.8699), 1.25, "9:12")


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("6", "`6/12` or `6 deg`"),
        ("12:6", "run of 12"),
        ("11/7", "run of 12"),
        ("1/2", "run of 12"),
        ("-6/12", "low end"),
        ("90 deg", "limit of 36:12"),
        ("200 deg", "limit of 36:12"),
        ("37/12", "limit of 36:12"),
        ("steep", "not a pitch"),
        ("6 ft/12", "not a pitch"),
    ],
)
def test_refused(typed, words):
    with pytest.raises(Refusal, match=words):
        read_pitch(typed)
