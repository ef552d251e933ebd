"""An edge that is `auto`, and braces at given positions."""

import pytest
from pytest import approx

from beambook import InputError
from tests.support.beams import LVL, checked
from tests.support.random_beams import loaded
from tests.support.seeds import seeds

JOIST = {"size": "2x10", "span": [14, 14], "bearing": 3.5, "repetitive": True, "self_weight": True}
JOIST |= {"loads": [{"dead": "10 psf", "live": "40 psf", "width": "16 in"}]}


def is_stable(keys, top, bottom):
    checks = checked(**keys | {"lateral_support": {"top": top, "bottom": bottom}})["checks"]
    return all(checks[name]["ok"] for name in ("bending", "slenderness") if name in checks)


def needs_braces(seed, edge):
    """A random beam that is stable with `edge` braced throughout, and not with it unbraced."""
    other = "top" if edge == "bottom" else "bottom"
    for number in range(100 * seed, 100 * seed + 100):
        keys = loaded(number) | [LVL, LVL | {"size": "(2) 1.75x16"}, {"size": "(2) 2x12"}][number % 3]
        if is_stable(keys, "braced", "braced") and not is_stable(keys, **{edge: "unbraced", other: "braced"}):
            return keys, other
    raise AssertionError("no such beam")


@pytest.mark.parametrize("edge", ["top", "bottom"])
@pytest.mark.parametrize("seed", seeds(12, quick=2))
def test_the_spacing_that_is_found_passes_and_the_next_inch_fails(seed, edge):
    keys, other = needs_braces(seed, edge)
    result = checked(**keys | {"lateral_support": {edge: "auto", other: "braced"}})
    spacing = result["values"]["bracing_required"][edge]
    assert result["checks"]["bending"]["ok"]
    assert is_stable(keys, **{edge: f"{spacing} in" if spacing else "braced", other: "braced"})
    assert not is_stable(keys, **{edge: f"{spacing + 1} in", other: "braced"})


def test_a_two_span_joist_needs_its_bottom_braced_at_67_in():
    result = checked(**JOIST, lateral_support={"top": "braced", "bottom": "auto"})
    assert (result["ok"], result["values"]["bracing_required"]) == (True, {"top": 0, "bottom": 67})
    assert "Brace the bottom edge at 67 in o.c. or closer." in result["requirements"]
    assert [is_stable(JOIST, "braced", f"{inches} in") for inches in (67, 68)] == [True, False]


def test_an_edge_that_needs_no_brace_is_required_none():
    result = checked(lateral_support={"top": "braced", "bottom": "auto"})
    assert result["values"]["bracing_required"]["bottom"] is None
    assert not any("bottom edge" in sentence for sentence in result["requirements"])


def test_no_bracing_saves_a_section_that_is_too_small():
    assert not checked(size="2x8", lateral_support="auto")["ok"]


def test_each_stretch_between_braces_takes_its_own_moment_and_length():
    """Braced at 3 ft, the 9 ft stretch holds the peak. Braced at 8 ft, the 8 ft stretch does."""
    keys = {"size": "2x12", "loads": [{"live": "60 plf"}, {"live": "100 lb", "at": 6}]}

    def ratio(braces):
        return checked(**keys, lateral_support=braces)["checks"]["bending"]["ratio"]

    assert (ratio(["3 ft"]), ratio(["8 ft"])) == approx((ratio("9 ft"), ratio("8 ft")))
    assert ratio(["4 ft", "8 ft"]) == approx(ratio("4 ft"))


def test_a_brace_off_the_beam_is_refused():
    with pytest.raises(InputError, match="off the beam"):
        checked(lateral_support=["13 ft"])
