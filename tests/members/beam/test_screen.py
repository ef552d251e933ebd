"""A search that screens sections gives the answer of trying every one."""

import pytest

from beambook.members.beam.checks.result import BeamResult
from beambook.members.beam.search.screen import Screen
from tests.support.beams import GLULAM, LVL, designed
from tests.support.random_beams import loaded
from tests.support.seeds import seeds

MATERIALS = (
    {"size": "2x6", "plate": "Hem-Fir"},
    {"size": "(2) 2x8", "species": "Southern Pine", "shear_reduction": "face"},
    {"size": "2x8", "pitch": "8/12", "lateral_support": {"top": "braced", "bottom": "auto"}},
    GLULAM | {"size": "3.125x7.5"},
    LVL | {"size": "1.75x7.25", "shear_reduction": False},
    LVL | {"material": "psl", "grade": "Parallam 2.0E", "size": "3.5x9.5", "creep": True},
    {"material": "steel", "species": None, "grade": None, "size": "W4x13", "code": "IBC 2021"},
)


def keys_of(seed):
    return loaded(seed, most_spans=2) | {"self_weight": True} | MATERIALS[seed % len(MATERIALS)]


@pytest.mark.parametrize("seed", range(2 * len(MATERIALS)))
def test_the_screen_never_rates_a_section_worse_than_its_full_check(seed):
    beam = designed(**keys_of(seed) | {"size": "auto"}).member
    pieces = beam.material.stock(beam.auto, beam.plies)
    sample = pieces[:: len(pieces) // 12 + 1]
    screen, results = Screen(beam), [BeamResult(beam, *piece) for piece in sample]
    for result in results[:3]:
        screen.learn(result)
    assert screen.rules_out(sample[0]) is not results[0].ok
    for piece, result in zip(sample, results, strict=True):
        assert screen.least_ratio(piece) <= result.ratio, piece


@pytest.mark.parametrize("seed", seeds(2 * len(MATERIALS), quick=3, start=100))
def test_sizes_and_cures_are_those_of_a_search_with_no_screen(seed, monkeypatch):
    def answers():
        given, chosen = designed(**keys_of(seed)), designed(**keys_of(seed) | {"size": "auto"})
        return given.fix_sentences(), chosen.callout, chosen.ok, chosen.rejected

    screened = answers()
    monkeypatch.setattr(Screen, "learn", lambda *_: None)
    assert screened == answers()
