"""Bending, with stability (NDS 3.3)."""

import pytest
from pytest import approx

from beambook.sheets.findings import worst
from tests.members.beam.documents import page_text
from tests.support.beams import GLULAM, LVL, checked, designed
from tests.verification.working import working

UNBRACED = {"lateral_support": "unbraced"}
POINT = {"dead": "100 lb"}


def lateral(effective, breadth, depth, e_min, star):
    a = 1.2 * e_min / (effective * depth / breadth**2) / star
    return (1 + a) / 1.9 - (((1 + a) / 1.9) ** 2 - a / 0.95) ** 0.5


def worst_at(result, place):
    return worst(finding for finding in result.findings("bending") if finding.place == place).check


@pytest.mark.parametrize(
    ("together", "expected", "words"), [(False, 0.430, "width of one ply"), (True, 0.984, "full width")]
)
def test_three_plies_buckle_apart_unless_they_act_together(together, expected, words):
    design = designed(**UNBRACED, size="2x12", plies=3, span=16, plies_act_together=together)
    assert working(design.result, "bending")["C_L"] == approx(expected, abs=5e-4)
    text = page_text(design)
    assert [phrase for phrase in ("width of one ply", "full width") if phrase in text] == [words]


def test_plies_share_every_stress_and_the_deflection():
    one, three = (checked(size="2x12", plies=plies)["checks"] for plies in (1, 3))
    assert [3 * check["ratio"] for check in three.values()] == approx([check["ratio"] for check in one.values()])


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"span": "78 in"}, 2.06 * 78),
        ({"span": "79 in"}, 1.63 * 79 + 33.75),
        ({"span": 20}, 1.63 * 240 + 33.75),
        ({"span": 20, "lateral_support": "4 ft"}, 2.06 * 48),
        ({"span": 20, "lateral_support": "30 ft"}, 1.63 * 240 + 33.75),
        ({"span": 6, "loads": [POINT | {"at": 3}]}, 1.80 * 72),
        ({"span": 20, "loads": [POINT | {"at": 10}], "self_weight": True}, 1.37 * 240 + 33.75),
        ({"span": 20, "loads": [POINT | {"at": 10}], "lateral_support": "10 ft"}, 1.63 * 120 + 33.75),
        ({"span": 20, "loads": [POINT | {"at": 9.9}]}, 1.84 * 240),
        ({"span": 20, "loads": [POINT | {"at": 10}, {"dead": "10 plf"}]}, 1.84 * 240),
        ({"span": 20, "loads": [{"dead": ["10 plf", "20 plf"]}]}, 1.84 * 240),
        ({"span": 20, "loads": [{"dead": "10 plf", "to": 19}]}, 1.84 * 240),
        ({"span": "160 in", "loads": [POINT | {"at": 2}]}, 1.63 * 160 + 33.75),
        ({"span": "161 in", "loads": [POINT | {"at": 2}]}, 1.84 * 161),
        ({"span": 6, "loads": [POINT | {"at": 2}]}, 2.06 * 72),
        ({"span": [20, 20]}, 1.84 * 240),
        ({"span": [20, 20], "loads": [POINT | {"at": 20}, POINT | {"at": 10}]}, 1.84 * 240),
        ({"span": 20, "overhang": {"left": 1}}, 1.84 * 240),
        ({"span": 20, "overhang": {"left": 1, "right": 1}, "loads": [POINT | {"at": 11}]}, 1.84 * 240),
    ],
)
def test_effective_length_by_table_3_3_3(keys, expected):
    assert working(designed(**UNBRACED | keys).result, "bending")["ℓ_e"] == approx(expected)


def test_each_combination_has_its_own_stability_factor():
    result = designed(**UNBRACED, size="2x12", loads=[{"dead": "20 plf", "wind_down": "50 plf"}]).result
    for finding in result.findings("bending"):
        star = 900 * (0.9 if finding.combination.name == "D" else 1.6)
        assert finding.check.capacity.value == approx(star * lateral(1.63 * 144 + 33.75, 1.5, 11.25, 580_000, star))


def test_service_lowers_both_sides_of_the_stability_factor():
    keys = {"grade": "Select Structural", "size": "2x8", "exposure": "wet", "incised": True, "repetitive": True}
    star = 1500 * 0.85 * 0.7 * 1.2 * 0.8 * 1.15  # wet, warm, size, incised, repetitive
    expected = star * lateral(1.63 * 144 + 21.75, 1.5, 7.25, 690_000 * 0.9 * 0.9 * 0.95, star)
    assert checked(**UNBRACED, **keys, temperature="120 F")["checks"]["bending"]["capacity"] == approx(expected)


@pytest.mark.parametrize("keys", [{"size": "4x4"}, {"orientation": "flat"}])
def test_a_member_no_deeper_than_broad_cannot_buckle(keys):
    checks = checked(**UNBRACED, **keys)["checks"]
    assert checks["bending"]["factors"]["CL"] == 1
    assert "slenderness" not in checks


def test_a_flat_member_bends_about_its_weak_axis():
    checks = checked(size="2x6", span=3, orientation="flat", loads=[{"dead": "120 plf"}])["checks"]
    assert checks["bending"]["demand"] == approx(10 * 36**2 / 8 / (5.5 * 1.5**2 / 6))
    assert checks["deflection_total"]["demand"] == approx(5 * 10 * 36**4 / (384 * 1.6e6 * 5.5 * 1.5**3 / 12))
    assert checks["shear"]["demand"] == approx(1.5 * 10 * (18 - 1.5) / 8.25)
    assert checks["bearing"]["demand"] == approx(10 * 39 / 2 / (5.5 * 3))


@pytest.mark.parametrize(("span", "ok"), [("286 in", True), ("287 in", False)])
def test_slenderness_over_fifty_fails_however_light_the_load(span, ok):
    result = checked(**UNBRACED, size="2x12", span=span, loads=[{"dead": "1 plf"}])
    assert result["checks"]["slenderness"]["demand"] == approx(((1.63 * int(span[:3]) + 33.75) * 5) ** 0.5)
    assert result["ok"] is ok


@pytest.mark.parametrize(("wind", "ok"), [("4 plf", True), ("6 plf", False)])
def test_an_unbraced_bottom_edge_counts_only_if_some_combination_compresses_it(wind, ok):
    result = checked(size="2x12", span=26, loads=[{"dead": "5 plf", "wind_up": wind}])
    assert result["ok"] is ok
    assert ("slenderness" not in result["checks"]) is ok


def test_each_edge_of_each_region_has_its_own_unbraced_length():
    keys = {"size": "2x12", "span": 16, "overhang": {"right": 4}, "lateral_support": {"top": "2 ft", "bottom": "6 ft"}}
    result = designed(**keys, loads=[{"dead": "20 plf"}]).result
    for place, unbraced in (
        ("span 1, positive moment", 24),
        ("span 1, negative moment", 72),
        ("right overhang, negative moment", 48),
    ):
        assert worst_at(result, place).capacity.value == approx(
            810 * lateral(2.06 * unbraced, 1.5, 11.25, 580_000, 810)
        )


@pytest.mark.parametrize(("grade", "negative"), [("24F-V4 DF/DF", 1850), ("24F-V8 DF/DF", 2400), ("24F-1.8E", 1450)])
def test_glulam_with_its_top_in_tension_takes_the_other_bending_value(grade, negative):
    keys = GLULAM | {"grade": grade, "size": "3.125x9", "lateral_support": {"top": "braced", "bottom": "braced"}}
    result = designed(**keys, span=[10, 10]).result
    assert worst_at(result, "span 1, positive moment").capacity.value == approx(2400)
    assert worst_at(result, "span 1, negative moment").capacity.value == approx(negative)
    assert checked(**keys, loads=[{"wind_up": "100 plf"}])["checks"]["bending"]["capacity"] == approx(negative * 1.6)


def test_own_values_may_give_the_bending_value_for_negative_moment():
    values = {"Fb": 2400, "Fb_neg": 1200, "Fv": 265, "Fc_perp": 650, "E": 1.8e6, "Emin": 850_000, "G": 0.5}
    keys = GLULAM | {"size": "3.125x9", "span": [10, 10], "lateral_support": {"top": "braced", "bottom": "braced"}}
    assert checked(**keys, values=values)["checks"]["bending"]["capacity"] == approx(1200)


@pytest.mark.parametrize(
    ("keys", "place", "feet"),
    [
        ({"span": [40, 40]}, "span 1, positive moment", 40),
        (
            {"span": [40, 40]},
            "span 2, negative moment",
            20,
        ),  # the moment is zero a quarter of each span from the middle
        ({"span": 40, "overhang": {"right": 20}}, "right overhang, negative moment", 30),
        ({"span": 40, "loads": [{"dead": "-100 plf"}]}, "span 1, negative moment", 40),
        ({"span": [40, 40], "loads": [{"live": "100 plf"}]}, "span 1, negative moment", 80),
    ],
)
def test_the_length_in_the_volume_factor(keys, place, feet):
    result = designed(**GLULAM | {"size": "5.125x36", "loads": [{"dead": "100 plf"}]} | keys).result
    volume = next(factor.value for factor in worst_at(result, place).factors if factor.symbol == "C_V")
    assert volume == approx((21 / feet * 12 / 36) ** 0.1)


@pytest.mark.parametrize("braces", [24, 360])
def test_glulam_takes_the_lesser_of_stability_and_volume_with_emin_about_y(braces):
    check = checked(**GLULAM | {"size": "5.125x24"}, span=30, lateral_support=f"{braces} in")["checks"]["bending"]
    effective = 2.06 * 24 if braces == 24 else 1.63 * 360 + 72
    assert check["capacity"] == approx(2400 * min(lateral(effective, 5.125, 24, 850_000, 2400), (21 / 30 / 2) ** 0.1))


def test_a_depth_factor_competes_with_stability_below_one_and_multiplies_it_above():
    deep, shallow = (
        checked(**LVL | {"size": f"1.75x{depth}"}, lateral_support="2 ft")["checks"]["bending"]["capacity"]
        for depth in (16, 7.25)
    )
    assert deep == approx(2600 * min((12 / 16) ** 0.136, lateral(2.06 * 24, 1.75, 16, 1_016_535, 2600)))
    star = 2600 * (12 / 7.25) ** 0.136
    assert shallow == approx(star * lateral(2.06 * 24, 1.75, 7.25, 1_016_535, star))
