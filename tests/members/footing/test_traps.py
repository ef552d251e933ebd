"""Each way to a wrong OK that is known. The figures are worked from the clauses, apart from the package."""

import pytest
from pytest import approx

from beambook.loads.model import Amount
from beambook.members.footing.checks.loading import FootingLoading
from beambook.standards.asce7.load_types import LoadType, SnowLevel
from tests.members.footing.pads import checked, loading, ratios, working

HOUSE = {"dead": 3000, "live": 5500}
HEAVY = {"dead": 12_000, "live": 20_000}
REINFORCED = {"size": (48, 48, 10), "post": (5.5, 5.5), "bars": (5, 4), "soil": 3000}


def test_a_plain_pad_that_suits_the_soil_can_break():
    result = checked(HOUSE)
    assert ratios(result)["soil"] == approx(0.97, abs=0.005)
    assert ratios(result)["bending"] == approx(1.34, abs=0.005)
    assert not result.ok


def test_two_inches_of_a_plain_pad_do_not_count():
    assert working(checked(HOUSE), "bending")["h_e"] == 6
    assert ratios(checked(HOUSE, size=(30, 30, 10)))["bending"] == approx(0.76, abs=0.005)


@pytest.mark.parametrize(("aci", "ratio"), [(14, 0.64), (19, 1.08)])
def test_one_way_shear_under_318_19_depends_on_the_steel(aci, ratio):
    result = checked(HEAVY, **REINFORCED, aci=aci)
    assert result.is_reinforced
    assert ratios(result)["shear"] == approx(ratio, abs=0.005)


@pytest.mark.parametrize(("aci", "ratio"), [(14, 208 / 303), (19, 1.29)])
def test_wights_footing_fails_in_shear_under_318_19(aci, ratio):
    """At the upper layer, ρ = 8.69/(134 × 27.5), and 8ρ^(1/3) = 1.065 stands for 2."""
    result = checked({"dead": 400e3, "live": 270e3}, size=(134, 134, 32), post=(18, 18), bars=(11, 8), fc=3000, aci=aci)
    (shear,) = (finding for name, finding in result.bars.findings() if name == "shear")
    assert shear.ratio == approx(ratio, abs=0.005)
    assert ("shear" in result.failing) == (aci == 19)


@pytest.mark.parametrize(
    ("size", "bars", "rule"),
    [
        ((38, 38, 10), (4, 4), "Development"),  # a #4 needs 14.4 in, so 38.3 in of pad
        ((48, 48, 10), (4, 4), "Least steel"),
        ((48, 48, 9.5), (5, 4), "Depth"),
        ((60, 60, 11), (3, 6), "Widest spacing"),
        ((48, 48, 10), (40, 4), "Closest spacing"),
        ((84, 84, 11), (20, 7), "Ductility"),
    ],
)
def test_bars_that_break_a_rule_count_for_nothing(size, bars, rule):
    result = checked(HEAVY, size=size, bars=bars, aci=14)
    assert {broken.title for broken in result.bars.rules if not broken.is_met} == {rule}
    assert ratios(result) == ratios(checked(HEAVY, size=size))


@pytest.mark.parametrize(("size", "bars"), [((38.4, 38.4, 10), (4, 4)), ((48, 48, 9.75), (5, 4))])
def test_bars_that_just_meet_the_rules_count(size, bars):
    assert checked(HOUSE, size=size, bars=bars).is_reinforced


def test_bars_are_spaced_between_the_covers():
    """Five #4 bars in 48 in: the outer two have their centers 3.25 in from the edges."""
    (rule,) = (rule for rule in checked(HEAVY, **REINFORCED).bars.rules if rule.title == "Widest spacing")
    assert rule.low.value == approx((48 - 2 * 3.25) / 4)


def test_an_oblong_pads_bars_must_meet_each_rule_both_ways():
    bars = checked(HEAVY, size=(30, 72, 10), bars=(6, 4), aci=14).bars
    assert {rule.title: rule.where for rule in bars.tightest if not rule.is_met} == {
        "Least steel": "along B",
        "Development": "along B",
    }
    assert sorted(rule.title for rule in bars.tightest) == sorted({rule.title for rule in bars.rules})


def test_bars_that_end_short_of_the_post_reach_nothing_beyond_it():
    assert "they reach 0 in" in checked(HOUSE, size=(16, 16, 10), post=(12, 12), bars=(2, 4)).bars.breaches


def test_bars_with_no_concrete_over_them_count_for_nothing():
    result = checked(HOUSE, size=(48, 48, 4.5), bars=(4, 8))
    assert not result.is_reinforced
    assert "thickness" in result.failing


def test_high_punching_stress_calls_for_more_steel_under_318_19():
    keys = {"size": (72, 72, 12), "post": (24, 24), "bars": (8, 4), "soil": 8000}
    loads = {"dead": 120_000}
    assert checked(loads, **keys, aci=14).bars.counts
    (rule,) = (rule for rule in checked(loads, **keys).bars.rules if not rule.is_met)
    shear = 168_000 * (1 - 32.25**2 / 72**2)
    assert rule.low.value == approx(5 * shear / 8.25 * 72 / (0.75 * 40 * 60_000))


def test_plain_and_reinforced_strengths_are_never_mixed():
    """With the bars it fails in shear alone, and without them it does not fail in shear."""
    loads, keys = {"dead": 51_000}, {"size": (60, 60, 12), "post": (7.5, 7.5), "soil": 3000, "fc": 2500}
    with_bars, plain = checked(loads, **keys, bars=(7, 4)), checked(loads, **keys)
    assert with_bars.is_reinforced
    assert with_bars.failing == {"shear"}
    assert "shear" not in plain.failing
    assert not plain.ok


def test_the_pad_and_its_cover_weigh_on_the_soil():
    assert ratios(checked({"dead": 5600}, size=(24, 24, 12)))["soil"] == approx((1400 + 150) / 1500)
    assert ratios(checked({"dead": 5600}, size=(24, 24, 12), cover=18))["soil"] == approx((1400 + 150 + 165) / 1500)


def test_the_critical_section_is_halfway_to_a_plates_edge():
    figures = working(checked(HOUSE, plate=(10, 10)), "bending")
    assert figures["M_u"] == approx(12_400 / 900 * 30 * ((30 - 6.75) / 2) ** 2 / 2)


def test_a_standoff_base_smaller_than_its_post_is_all_that_bears():
    result = checked(HOUSE, post=(5.5, 5.5), plate=(2, 2))
    assert ratios(result)["bearing"] == approx(12_400 / (0.6 * 0.85 * 2500 * 4 * 2))
    assert working(result, "bending")["a_B"] == 14


@pytest.mark.parametrize(
    ("loads", "service", "factored"),
    [
        ({"dead": 1000}, 1000, 1400),
        ({"dead": 1000, "live": 2000, "snow": 3000}, 4750, 1200 + 4800 + 2000),
        ({"dead": 1000, "live": 3000, "roof_live": 500}, 4000, 1200 + 4800 + 250),
        ({"dead": 1000, "live": 500, "wind_down": 4000}, 3400, 1200 + 4000 + 500),
        ({"dead": 1000, "snow": 3000, "asce7": "ASCE 7-22", "level": "strength"}, 3100, 4200),
        ({"dead": 1000, "snow": 3000, "asce7": "ASCE 7-22", "level": "service"}, 4000, 6000),
        ({"dead": 1000, "snow": 3000, "level": "strength"}, 3100, 1200 + 1.6 * 2100),
        ({"dead": 1000, "live": (-800, 2000), "snow": -900}, 3000, 4400),
    ],
)
def test_each_load_type_takes_its_own_factor(loads, service, factored):
    result = checked(loads)
    assert working(result, "soil")["P_a"] == approx(service)
    assert {working(result, name)["P_u"] for name in ("bending", "shear", "punching", "bearing")} == {
        working(result, "bending")["P_u"]
    }
    assert working(result, "bending")["P_u"] == approx(factored)


def test_uplift_is_six_tenths_of_the_wind_against_six_tenths_of_the_dead_load():
    result = checked({"dead": 1000, "live": 9000, "wind_up": -2000}, size=(24, 24, 12), soil=3000)
    uplift = result.checks["uplift"]
    assert (uplift.check.demand.value, uplift.check.capacity.value) == approx((1200, 0.6 * 1600))
    assert uplift.combination.name == "0.6D + 0.6W(up)"
    assert result.failing == {"uplift"}


def test_uplift_takes_the_least_of_a_linked_range():
    result = checked({"dead": (200, 900), "live": (-1000, 3000)}, size=(24, 24, 12))
    assert ratios(result)["uplift"] == approx(1000 / 800)


def test_dead_load_that_pulls_up_is_counted_once():
    assert ratios(checked({"dead": -300}, size=(24, 24, 12)))["uplift"] == approx(300 / 600)


def test_typed_loads_of_one_type_act_together():
    amounts = [Amount(LoadType.LIVE, force, force) for force in (2000, -800)]
    assert FootingLoading(amounts, "ASCE 7-16", SnowLevel.SERVICE).totals[LoadType.LIVE] == (0, 1200)


def test_the_anchor_takes_the_uplift_that_the_dead_load_on_the_post_leaves():
    assert loading(dead=500, wind_up=-1500).anchorage == (approx(0.6 * 1500 - 0.6 * 500), "0.6D + 0.6W(up)")


def test_only_the_soil_straight_above_holds_it_down():
    result = checked({"wind_up": -1000}, size=(24, 24, 12), post=(6, 6), cover=12)
    assert ratios(result)["uplift"] == approx(1000 / (600 + 110 * 3.75))


def test_a_lifted_pad_bends_at_its_top_where_it_has_no_bars():
    result = checked({"dead": 100, "wind_up": -25_000}, size=(120, 120, 10), bars=(12, 4), cover=24)
    assert result.failing == {"bending"}
    assert result.checks[result.governing].place == "top face"
    assert result.ratio == approx(24_910 / 120**2 * 58.25**2 / 2 / (0.6 * 5 * 50 * 64 / 6))


@pytest.mark.parametrize(("size", "limit"), [((24, 24, 7.9), "thickness"), ((11.5, 24, 8), "width")])
def test_a_pad_under_the_least_size_fails_whatever_its_load(size, limit):
    assert checked({"dead": 10}, size=size).failing == {limit}


def test_a_post_that_may_stand_either_way_is_taken_the_worse_way():
    ways = [checked(HOUSE, size=(20, 48, 12), post=post).checks["bending"].ratio for post in ((3, 11), (11, 3))]
    assert ways[0] < ways[1]
    assert ratios(checked(HOUSE, size=(20, 48, 12), post=(3, 11), turns=True))["bending"] == ways[1]


def test_on_a_square_pad_an_oblong_plate_makes_the_way_round_matter():
    ways = [checked(HOUSE, post=post, plate=(6, 14)).checks["bending"].ratio for post in ((5.5, 3.5), (3.5, 5.5))]
    assert ways[0] < ways[1]
    assert ratios(checked(HOUSE, post=(5.5, 3.5), plate=(6, 14), turns=True))["bending"] == ways[1]


def test_only_a_load_that_pulls_up_lifts_the_pad():
    assert not checked(HOUSE).is_lifted
    assert checked(HOUSE | {"wind_up": -100}).is_lifted
