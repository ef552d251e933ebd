from dataclasses import replace

import pytest

from beambook.members.footing.checks.result import check
from beambook.members.footing.pad import PadSize
from beambook.members.footing.sizing import choose, next_smaller
from tests.members.footing.pads import loading, pad, random_case


def test_a_house_pad_is_thickened_for_bending():
    chosen = choose(pad(), loading(dead=3000, live=5500))
    assert chosen.pad.size == (30, 30, 10)
    assert [(r.pad.size, r.governing) for r in next_smaller(chosen)] == [
        ((28, 28, 10), "soil"),
        ((30, 30, 8), "bending"),
    ]


def test_a_light_load_gets_the_least_pad_that_the_codes_allow():
    chosen = choose(pad(), loading(dead=100))
    assert chosen.pad.size == (12, 12, 8)
    assert not list(next_smaller(chosen))


@pytest.mark.parametrize("seed", range(30))
def test_no_square_pad_of_less_concrete_passes(seed):
    keys, loads = random_case(seed)
    given, loaded = pad(**keys), loading(**loads)
    chosen = choose(given, loaded)
    assert chosen.failing <= {"bearing"}
    least = max(*given.post, *given.contact) + 4
    for size in (PadSize(side, side, h) for side in range(12, 146, 2) for h in range(8, 38, 2)):
        if size.volume < chosen.pad.size.volume and size.width >= max(least, size.thickness):
            assert check(replace(given, size=size), loaded).failing - {"bearing"}, size


def test_a_post_that_crushes_the_concrete_does_not_enlarge_the_pad():
    chosen = choose(pad(soil=4000), loading(dead=25_000))
    assert chosen.failing == {"bearing"}
    assert chosen.pad.size.width == 32


def test_where_no_pad_passes_the_widest_is_shown():
    chosen = choose(pad(post=(24, 24)), loading(dead=300_000))
    assert "soil" in chosen.failing
    assert chosen.pad.size.width == 144
