"""Textbook formulas stand beside the solver's figure, and only where they give it."""

import pytest
from pytest import approx

from beambook.members.beam.checks.textbook import derivation
from tests.support.beams import LVL, designed

BOTH = [{"dead": "120 plf"}, {"live": "1000 lb", "at": 6}]


def derived(name, **keys):
    result = designed(**keys).result
    step = derivation(result.loaded, result.checks[name])
    return step and step.value


@pytest.mark.parametrize(
    ("name", "keys", "expected"),
    [
        ("bending", {}, 10 * 144**2 / 8 + 1000 * 144 / 4),
        ("shear", {}, 720 + 500 - 112.5),
        ("shear", {"shear_reduction": False}, 720 + 500),
        ("bearing", {}, 720 + 500 + 15),
        ("deflection_live", {}, 1000 * 144**3 / (48 * 1.6e6 * 3.5 * 11.25**3 / 12)),
        ("deflection_live", LVL, 1000 * 144**3 / (4 * 2e6 * 1.75 * 11.875**3) + 36_000 * 19.2 / (2e6 * 1.75 * 11.875)),
    ],
)
def test_uniform_load_and_a_load_at_the_center(name, keys, expected):
    assert derived(name, **keys, loads=BOTH) == approx(expected)


@pytest.mark.parametrize(
    "keys",
    [
        {"loads": [{"dead": "120 plf"}, {"dead": "-500 lb", "at": 6}]},  # the peak leaves the center
        {"loads": [{"dead": "500 lb", "at": 5}]},
        {"overhang": {"right": 2}},
    ],
)
def test_no_formula_is_shown_where_it_does_not_hold(keys):
    assert derived("bending", **keys) is None
