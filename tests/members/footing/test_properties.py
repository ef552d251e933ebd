"""What holds for every pad."""

from collections import Counter

import pytest
from pytest import approx

from tests.members.footing import second_opinion
from tests.members.footing.pads import checked, random_case, ratios
from tests.support.seeds import counts

CASES = [random_case(seed) for seed in range(1000)]


def test_random_pads_agree_with_a_second_working():
    seen = Counter()
    for keys, loads in CASES:
        result = checked(loads, **keys)
        common, plain, with_bars = second_opinion.ratios(loads, **keys)
        assert ratios(result) == approx(common | (with_bars if result.is_reinforced else plain)), (keys, loads)
        assert bool(result.bars and result.bars.counts) == bool(with_bars), (keys, loads)
        assert result.ok == any(max((common | way).values()) <= 1 for way in (plain, with_bars) if way), (keys, loads)
        seen.update((result.is_reinforced, name) for name in result.failing or ["ok"])
    assert len(seen) == 14, "plain and reinforced pads each pass, and each fail in all six checks"


@pytest.mark.parametrize("count", counts(250, quick=50))
def test_more_load_never_turns_an_ng_into_an_ok(count):
    """But for dead load under uplift, which does hold the pad down."""
    for keys, loads in CASES[:count]:
        for kind in loads.keys() - ({"dead"} if "wind_up" in loads else set()):
            verdicts = [checked(loads | {kind: times * loads[kind]}, **keys).ok for times in (0.3, 1, 1.2, 3)]
            assert verdicts == sorted(verdicts, reverse=True), (keys, loads, kind)


def test_weaker_soil_or_concrete_or_no_bars_never_turns_an_ng_into_an_ok():
    for keys, loads in CASES[:400]:
        if not checked(loads, **keys).ok:
            for weaker in ({"soil": 1400}, {"fc": 2500}, {"bars": None}):
                assert not checked(loads, **keys | weaker).ok, (keys, loads, weaker)


def test_turning_the_whole_footing_changes_nothing():
    for keys, loads in CASES[:200]:
        (width, length, h), plate = keys["size"], keys["plate"]
        turned = {"size": (length, width, h), "post": keys["post"][::-1], "plate": plate and plate[::-1]}
        assert ratios(checked(loads, **keys | turned)) == approx(ratios(checked(loads, **keys)))
