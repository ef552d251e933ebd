"""Cures at the supports pass when they are typed, change no more than they must, and keep the rest of each seat."""

import os
import random

import pytest

import beambook
from tests.support.beams import GLULAM, LVL, checked
from tests.support.fixes import applied, lines_of, promised_ratio
from tests.support.seeds import seeds

SEEDS = seeds(int(os.environ.get("FIX_SEEDS", "25")), quick=3)
RAFTER = {"size": "2x8", "span": 8, "pitch": "9/12", "loads": [{"snow": "40 plf"}]}
LIGHT = {"loads": [{"live": "60 plf"}]}


def notch(**cut):
    return {"length": "3 in", "notch": {key: f"{inches} in" for key, inches in cut.items()}}


@pytest.mark.parametrize(
    ("keys", "words", "bearing"),
    [
        # 7.25 / 4 / 0.6 is 3.02 in.
        (
            RAFTER | {"bearing": [{"length": 3.5, "birdsmouth": True}, {"hanger": "LRU28"}]},
            "Shorten the birdsmouth's seat to 3 in at support 1",
            [{"length": "3 in", "birdsmouth": True}, {"hanger": "LRU28"}],
        ),
        # 3.5 / 4 / 0.6 is 1.46 in, which is under the least bearing.
        (
            RAFTER | {"size": "2x4", "span": 4, "bearing": {"length": 3.5, "birdsmouth": True}},
            "Use a beveled plate and no cut",
            "3-1/2 in",
        ),
        # 11.25 / 4 is 2.81 in.
        (LIGHT | {"bearing": [notch(bottom=4), 3]}, "Limit the notch to 2-3/4 in", [notch(bottom="2-3/4"), 3]),
        # V is 3000 lb of 4725, so (dn/d)³ is 0.635 and the cut 1.58 in.
        (
            {"span": 5, "loads": [{"live": "1200 plf"}], "bearing": notch(bottom=2.5)},
            "Limit the notch to 1-1/2 in",
            notch(bottom="1-1/2"),
        ),
        # The middle third starts 49.5 in from the end.
        (LIGHT | {"bearing": notch(top=1, length=60)}, "1 in by 49-1/2 in", notch(top=1, length="49-1/2")),
        # 4000 / 3.5 / 625 is 1.83 in.
        (
            {"span": 4, "loads": [{"live": "2000 plf"}], "bearing": ["hanger", {"length": 4, "plate": "Hem-Fir"}]},
            "Lengthen the bearing to 2 in at support 1",
            [{"length": "2 in", "hanger": True}, {"length": 4, "plate": "Hem-Fir"}],
        ),
    ],
)
def test_the_first_cure_is_the_least_change_to_the_seat(keys, words, bearing):
    first = checked(**keys)["cures"][0]
    assert words in first
    assert lines_of(first) == {"bearing": bearing}
    assert checked(**applied(keys, first))["ok"]


def random_seat(rng, is_sloped, has_tail):
    seat = {"length": rng.choice([1.5, 2, 3.5, 5.5])}
    cuts = [{}, {"notch": {"bottom": rng.choice([0.5, 1.5, 3.5])}}, *[{"birdsmouth": True}] * 2 * is_sloped]
    if not has_tail:
        cuts += [{"hanger": True}, {"notch": {"top": rng.choice([1, 3, 6]), "length": rng.choice([6, 24, 50])}}]
        cuts += [{"notch": {"bottom": rng.choice([1, 3]), "length": rng.choice([6, 12])}, "hanger": rng.random() < 0.5}]
    return seat | rng.choice(cuts)


def failing_at_a_seat(seed):
    rng = random.Random(seed)
    while True:
        pitch, tail = rng.choice([None, "4/12", "9/12", "12/12"]), rng.choice([0, 0, 1.5, 3])
        keys = rng.choice([{"size": "2x6"}, {"size": "2x10"}, {"size": "4x12"}, GLULAM, LVL]) | {
            rng.choice(["span", "clear_span"]): rng.randint(4, 10),
            "pitch": pitch,
            "overhang": {"left": tail},
            "bearing": [random_seat(rng, bool(pitch), has_tail) for has_tail in (bool(tail), False)],
            "plate": rng.choice([None, "Hem-Fir"]),
            "lateral_support": {"top": "braced", "bottom": "auto"},
            "loads": [{"dead": "20 plf", rng.choice(["live", "snow", "wind_up"]): f"{rng.choice([40, 200, 700])} plf"}],
        }
        keys = {"span": None} | keys
        try:
            result = checked(**keys)
        except beambook.InputError:
            continue
        if any(not check["ok"] for name, check in result["checks"].items() if name.startswith(("notch", "bearing"))):
            return keys, result


@pytest.mark.parametrize("seed", SEEDS)
def test_a_random_beam_that_fails_at_a_seat_has_a_cure_and_each_passes(seed):
    keys, result = failing_at_a_seat(seed)
    assert lines_of(result["cures"][0]), (keys, result["cures"])
    for cure in result["cures"]:
        cured = checked(**applied(keys, cure))
        assert cured["ok"], cure
        limits = ("slenderness", "notch_depth", "notch_length")
        ratio = max(check["ratio"] for name, check in cured["checks"].items() if name not in limits)
        assert ratio == pytest.approx(promised_ratio(cure), abs=0.0051), cure


def test_a_search_passes_over_a_section_that_its_birdsmouth_would_cut_too_deeply():
    """A seat of 3.5 in cuts 2.1 in, which needs a depth of 8.4 in."""
    keys = RAFTER | {"size": "auto", "auto": {"width": 2, "max_ratio": 0.8}}
    sizes = [checked(**keys, bearing={"length": 3.5, "birdsmouth": cut})["size"] for cut in (True, False)]
    assert sizes == ["2x10", "2x6"]
