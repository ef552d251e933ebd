"""Searches for an I-joist, and the cures for one that fails."""

import pytest

from beambook.materials.i_joist.catalog import joists_of
from tests.support.fixes import applied, promised_ratio
from tests.support.joists import JOIST, VALUES, called, callout, checked, result

GLUED = "Makers' span tables count a glued and nailed deck"


@pytest.mark.parametrize(("maker", "span"), [("TJI", 19), ("BCI", 22), ("PRI", 17), ("LPI 42Plus", 22)])
def test_a_search_finds_the_lightest_joist_that_passes(maker, span):
    found = checked(grade=maker, size="auto", span=span)
    passing = [j for j in joists_of(maker) if checked(grade=j.series, size=j.depth, span=span)["ok"]]
    assert found["ok"]
    assert found["size"] in map(str, passing)
    assert found["values"]["self_weight"] == min(joist.values.weight for joist in passing)


@pytest.mark.parametrize(
    ("keys", "member"),
    [
        ({"grade": None}, "11-7/8 TJI 230"),
        ({"grade": "TJI 230"}, "11-7/8 TJI 230"),
        ({"grade": "TJI", "auto": {"max_depth": "12 in"}}, "11-7/8 TJI 230"),
        ({"grade": "TJI", "auto": {"width": "3.5 in"}}, "9-1/2 TJI 560"),
        ({"grade": "TJI 110", "auto": {"max_depth": "12 in", "max_plies": 2}}, "(2) 11-7/8 TJI 110"),
        (callout("auto TJI 360"), "11-7/8 TJI 360"),
    ],
)
def test_a_search_keeps_to_its_series_and_bounds(keys, member):
    """Over 19 ft 6 in, 60 plf at L/360 takes an EI of about 330 million, and the moment is 3803 ft-lb."""
    assert called(**{"size": "auto", "span": 19.5} | keys) == member


def test_a_search_leaves_out_joists_that_need_stiffeners_if_the_file_rules_them_out():
    keys = {"grade": "BCI", "size": "auto", "span": 36}
    assert checked(**keys)["ok"]
    assert not checked(**keys, bearing={"length": 3.5, "stiffeners": False})["ok"]


def test_only_a_deflection_ng_speaks_of_the_glued_deck():
    assert checked(span=19.4, deflection={"live": "L/480", "total": "L/480"})["cures"][0].count(GLUED) == 1
    assert GLUED in checked(deflection={"total": "L/600"})["cures"][0]
    assert GLUED in checked(deflection={"live": "L/720"})["cures"][0]
    assert GLUED not in checked(span=6, loads=[{"live": "500 plf"}])["cures"][0]


@pytest.mark.parametrize(("at", "is_told"), [("1.75 in", True), ("2 in", False)])
def test_a_failing_load_just_off_a_supports_center_is_told_of_squash_blocks(at, is_told):
    (first, *_) = checked(loads=[{"live": "3000 lb", "at": at}])["cures"]
    assert ("If squash blocks do, write `at: support 1`" in first) is is_told


@pytest.mark.parametrize(
    ("keys", "cures"),
    [
        ({"span": 21}, ["11-7/8 TJI 360", "14 TJI 210", "(2) 11-7/8 TJI 210"]),
        (callout("11-7/8 TJI 210 @ 16 in o.c.") | {"span": 21}, ["size: 14 TJI 210 @ 16 in o.c."]),
        (callout("(2) 9-1/2 TJI 110") | {"span": 21}, ["(2) 11-7/8 TJI 110"]),
        ({"span": 21, "plies": 1}, ["plies: 2"]),
        ({"span": 21, "grade": None, "values": VALUES}, ["size: (2) 11-7/8"]),
        ({"span": 8, "bearing": 1.75, "loads": [{"live": "300 plf"}]}, ["stiffeners: true", "bearing: 2-3/4 in"]),
        ({"span": 8, "bearing": 1.75, "loads": [{"live": "380 plf"}]}, ["{length: 3 in, stiffeners: true}"]),
        ({"span": 8, "bearing": {"hanger": True, "length": 2}, "loads": [{"live": "300 plf"}]}, ["hanger: true"]),
        ({"span": [12, 12], "lateral_support": {"bottom": "unbraced"}}, ["bottom: 24 in"]),
        ({"size": "auto", "span": 21, "auto": {"max_depth": "10 in"}}, ["take out `auto`"]),
    ],
)
def test_each_cure_passes_as_promised_when_it_is_typed_in(keys, cures):
    found = checked(**keys)
    assert not found["ok"]
    assert all(any(part in cure for cure in found["cures"]) for part in cures), found["cures"]
    for cure in found["cures"]:
        after = result(**applied(JOIST | keys, cure))
        assert after.ok, cure
        assert after.ratio == pytest.approx(promised_ratio(cure), abs=0.01)
