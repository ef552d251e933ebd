"""A linked reaction has a range, and each effect takes the worse end of it."""

from dataclasses import replace

import pytest
from pytest import approx

from beambook.loads.model import Amount, Load, ReactionLink
from beambook.members.beam.design import BeamDesign
from beambook.standards.asce7.load_types import LoadType
from beambook.statics.curves import Effect
from tests.support.beams import designed


def carrying(kind, *reactions, **keys):
    """Each reaction is (position, least, most)."""
    link = ReactionLink("other", 1, None)
    loads = tuple(
        Load((Amount(LoadType(kind), most, most, least),), at, at, link=link) for at, least, most in reactions
    )
    return BeamDesign(replace(designed(**keys).result.beam, loads=loads)).result


@pytest.mark.parametrize(
    ("kind", "given", "keys", "expected"),
    [
        ("live", (-200, 1000), {}, (-200, 1000)),
        ("live", (400, 1000), {}, (0, 1000)),
        ("live", (-1000, -400), {}, (-1000, 0)),
        ("snow", (600, 1000), {}, (600, 1000)),
        ("snow", (600, 1000), {"overhang": {"right": 2}}, (300, 1000)),
        ("dead", (-500, -500), {}, (-500, -500)),
        ("wind_up", (-500, -500), {}, (-500, -500)),
        ("wind_up", (-500, -500), {"overhang": {"right": 2}}, (-500, 0)),
    ],
)
def test_the_range_is_patterned_like_the_carriers_own_load(kind, given, keys, expected):
    found = carrying(kind, (72, *given), **keys).supports[0].by_type[kind]
    assert (2 * found.least, 2 * found.most) == approx(expected)


def test_two_reactions_on_one_span_range_apart():
    """The shear between them is largest with one at its least and the other at its most."""
    forces = carrying("live", (60, -1000, 1000), (84, -1000, 1000)).loaded.forces
    assert forces.envelope(Effect.SHEAR, 0).peak((("live", 1),), 1, 61, 83).value == approx(2 * 1000 * 60 / 144)
