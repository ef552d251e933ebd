"""Cures and requirements, through the lines that they tell a user to write."""

import re
from collections import Counter

import pytest
import yaml

from tests.members.footing.files import checked, random_file


def lines_of(cure):
    return yaml.safe_load("\n".join(re.findall(r"`(.*?)`", cure)))


@pytest.mark.slow
def test_every_failing_pad_has_a_cure_and_every_cure_passes_as_written():
    seen = Counter()
    for seed in range(120):
        keys = random_file(seed) | ({"size": "auto"} if seed % 6 == 0 else {})
        result = checked(**keys)
        assert bool(result["cures"]) != result["ok"] == bool(result["requirements"])
        for cure in result["cures"]:
            cured = checked(**keys | lines_of(cure))
            assert cured["ok"], (seed, cure)
            assert cure.endswith(f" {max(check['ratio'] for check in cured['checks'].values()):.2f}).")
            seen.update(lines_of(cure).keys())
    assert seen.keys() == {"size", "bars", "concrete", "soil", "soil_cover", "base_plate"}


def test_a_cure_keeps_the_bars_that_a_size_gives():
    keys = {"size": "60x60x10 w/ (3) #3 EW", "soil": 3000, "loads": [{"live": "50 kip"}], "post": "12x12"}
    cures = [lines_of(cure) for cure in checked(**keys)["cures"]]
    assert len(cures) > 1
    assert all(" w/ " in lines["size"] and checked(**keys | lines)["ok"] for lines in cures)


@pytest.mark.parametrize(
    ("keys", "cures"),
    [
        ({"size": "30x30x8"}, [{"size": "30x30x10"}]),
        ({"size": "28x28x10"}, [{"size": "30x30x10"}, {"soil": "1700 psf"}]),
        ({"size": "24x30x12"}, [{"size": "30x30x10"}, {"size": "24x38x12"}, {"soil": "1900 psf"}]),
        ({"size": "30x30x6", "loads": [{"dead": "100 lb"}]}, [{"size": "12x12x8"}, {"size": "30x30x8"}]),
        ({"loads": [{"wind_up": "1400 lb"}]}, [{"soil_cover": "12 in"}, {"size": "34x34x14"}, {"size": "30x30x18"}]),
    ],
)
def test_fixes_of_house_pads(keys, cures):
    assert [lines_of(cure) for cure in checked(**keys)["cures"]] == cures


def test_a_failing_pad_says_why_its_bars_do_not_count():
    first = checked(size="36x36x10", bars="(4) #4", loads=[{"dead": "4000 lb", "live": "8000 lb"}])["cures"][0]
    assert "Its bars do not count: they reach 13.25 in beyond the post, and need 14.4 in to develop." in first
    assert lines_of(first) == {"bars": "(6) #3"}


def test_a_load_that_no_pad_carries_says_what_to_try():
    (cure,) = checked(size="auto", post="24 in x 24 in", loads=[{"dead": "900 kips"}])["cures"]
    assert cure.startswith("No pad up to 144 in square")
    assert "Check the loads" in cure


def test_requirements_are_what_the_ok_rests_on():
    def required(**keys):
        return " ".join(checked(**keys)["requirements"])

    assert "2500 psi concrete on soil that allows 1500 psf" in required()
    assert "Grade 60" in required(size="48x48x10", bars="(5) #4")
    assert "Grade 60" not in required(bars="(4) #4")
    assert "steel base of 8 x 8 in" in required(base_plate="8x8")
    assert "Anchor" not in required(loads=[{"dead": "1000 lb", "wind_up": "900 lb"}])
    lifted = required(loads=[{"dead": "500 lb", "wind_up": "1500 lb"}], soil_cover=12)
    assert "an uplift of 600 lb (0.6D + 0.6W(up))" in lifted
    assert "Keep 12 in of compacted soil" in lifted
    assert "Keep" not in required(loads=[{"dead": "500 lb", "wind_up": "1000 lb"}], soil_cover=12)
