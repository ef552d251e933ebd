"""The known ways for a program to pass a post that fails."""

import math

import pytest
from pytest import approx

from tests.book.books import result_of
from tests.support.posts import GLULAM, PSL, STUDS, allowable, checked, designed, text, working
from tests.verification.post_examples import awc_e1_6, awc_e1_8

CENTERED = {"eccentricity": 0}
F_CE = 0.822 * 620_000 / (96 / 3.5) ** 2  # of the base post: Douglas Fir-Larch No.1 4x4, 8 ft


@pytest.mark.parametrize("times", [1.0001, 1.2, 3, 50])
def test_past_its_buckling_load_the_bending_term_does_not_turn_negative(times):
    design = designed(loads=[{"live": f"{times * F_CE * 12.25} lb"}])
    combined = design.checks["combined"]
    assert design.result.has_buckled and not combined.check.ok
    assert combined.ratio == approx(times * F_CE * 12.25 / allowable(), rel=1e-4), "it must not read as a near miss"
    assert "It buckles." in design.advice.reason


def test_a_deep_stud_buckles_sideways_under_bending_one_way_alone():
    """Equation 3.9-4, which some programs skip unless both axes are bent."""
    design = designed(**CENTERED, size="2x12", height=6, loads=[{"dead": "3500 lb"}], side_loads=[{"wind": "1500 plf"}])
    figures = working(design, "combined")
    assert figures["r_2"] < 1 < figures["r_2"] + figures["r_b"] == approx(figures["Σ_E"])
    assert design.result.has_buckled


def test_slenderness_over_50_fails_however_light_the_load_and_is_not_clamped():
    light = CENTERED | {"loads": [{"dead": "20 lb"}]}
    assert designed(**light, height="175 in").ok
    design = designed(**light, height="176 in")
    assert (design.ok, design.governing, design.values()["P_allowable"]) == (False, "slenderness", 0)
    assert working(designed(**light, height="350 in"), "compression")["F_cE2"] == approx(0.822 * 620_000 / 100**2)


def test_example_e1_8_passes_with_wind_and_fails_without_it():
    assert working(awc_e1_8("dead"), "combined", "D + 0.6W")["ratio"] == approx(0.98, abs=0.005)
    design = awc_e1_8()
    worst = design.checks["combined"]
    assert (design.ok, worst.combination.name, round(worst.before[0].value, 2)) == (False, "D + S", 1.04)


def test_example_e1_6_is_worst_under_dead_load_alone():
    assert awc_e1_6(roof_live=-880).checks["combined"].combination.name == "D"


def test_a_plain_post_shows_its_ratio_and_not_the_square_of_it():
    design = designed(**CENTERED, loads=[{"live": f"{0.71 * allowable(**CENTERED)} lb"}])
    assert "combined" not in design.checks
    assert design.ratio == approx(0.71)


def test_a_small_offset_does_not_hide_that_ratio_behind_its_square():
    assert designed(eccentricity="0.01 in", loads=[{"live": f"{0.71 * allowable(**CENTERED)} lb"}]).ratio >= 0.7099


def test_nailed_plies_are_weakest_across_the_stack_though_it_is_the_thicker_way():
    figures = working(designed(size="(3) 2x4", grade="No.2", fastening="nailed"), "compression")
    assert (figures["C_P1"], figures["C_P"]) == approx((0.366, 0.327), abs=5e-4)


def test_plies_stand_alone_unless_they_are_said_to_be_fastened():
    assert allowable(size="(3) 2x4", height=6, **CENTERED) == approx(3 * allowable(size="2x4", height=6, **CENTERED))


def test_sheathing_holds_the_weak_axis_alone_and_is_never_assumed():
    figures = working(designed(**STUDS, height=12), "compression")
    assert figures["λ_1"] == approx(144 / 5.5) and "λ_2" not in figures
    assert designed(**STUDS | {"bracing": None}).checks["slenderness"].check.demand.value == 64


def test_load_duration_is_on_neither_emin_nor_the_plate():
    design = designed(plate="Hem-Fir", loads=[{"dead": "100 lb", "wind": "5000 lb"}])
    figures = working(design, "compression")
    assert (figures["C_D"], figures["F_cE1"]) == (1.6, approx(F_CE))
    assert working(design, "plate")["capacity"] == 405


@pytest.mark.parametrize(
    ("keys", "fc", "e_min", "side", "c"),
    [({}, 1500 * 1.15, 620_000, 3.5, 0.8), (GLULAM, 1950, 850_000, 5.125, 0.9), (PSL, 2500, 914_880, 3.5, 0.9)],
)
def test_the_column_curve_takes_emin_and_the_coefficient_of_its_material(keys, fc, e_min, side, c):
    a = 0.822 * e_min / (96 / side) ** 2 / fc
    expected = (1 + a) / (2 * c) - math.sqrt(((1 + a) / (2 * c)) ** 2 - a / c)
    assert working(designed(**keys), "compression")["C_P"] == approx(expected)


def test_an_ok_requires_both_ends_held_and_a_free_top_takes_its_own_length():
    assert "The post itself does not resist sway." in checked()["requirements"][0]
    assert working(designed(Ke=2.1, height=6), "compression")["ℓ_e2"] == approx(2.1 * 72)
    assert "truly fixed" in checked(Ke=0.8)["warnings"][0]


def test_a_fixed_end_does_not_shorten_the_length_between_braces():
    assert working(designed(Ke=0.65, bracing={"weak": "4 ft"}), "compression")["ℓ_e2"] == 48


def test_a_treated_post_is_asked_whether_it_is_wet_and_incised():
    (warning,) = checked(size="P.T. 4x4")["warnings"]
    assert "`incised` and `exposure`" in warning
    figures = working(designed(size="P.T. 4x4", incised=True, wet=True), "compression")
    assert (figures["F_c*"], figures["E_min'"]) == approx((1500 * 1.15 * 0.8 * 0.8, 620_000 * 0.9 * 0.95))


def test_a_6x6_takes_the_far_lower_values_of_a_timber():
    assert working(designed(size="6x6"), "compression")["F_c*"] == 1000


def test_a_linked_reaction_keeps_its_types_and_both_ends_of_its_range(tmp_path):
    """Half of the load at midspan presses the first support, and half of that at the tip lifts it."""
    loads = [{"dead": "120 lb", "live": "4800 lb", "snow": "900 lb", "at": 6}, {"live": "1200 lb", "at": "tip"}]
    beam = {"size": "6x16", "span": 12, "overhang": {"right": 6}, "self_weight": False, "loads": loads}
    files = {"beam.yaml": beam, "post.yaml": text(loads=[{"reaction": "beam", "support": 1}])}
    (post,) = result_of(tmp_path, files)["posts"]
    assert post["supports"][0]["by_type"]["live"] == approx({"max": 2400, "min": -600})
    assert (post["values"]["P_max"], post["values"]["T_max"]) == approx((60 + 2400, 600 - 60))
    assert post["checks"]["compression"]["factors"]["CD"] == 1
    assert "Uplift: tie it at the top and at the base for 540 lb." in post["requirements"]


def test_uplift_does_not_excuse_the_wind_that_comes_with_compression():
    """Side wind also blows when the roof is not lifted."""
    windy = {"side_loads": [{"wind": "100 plf"}]}
    calm, lifted = (designed(**windy, loads=[{"dead": "3000 lb", **more}]) for more in ({}, {"wind_up": "9000 lb"}))
    assert lifted.checks["combined"].ratio == calm.checks["combined"].ratio
    assert working(lifted, "tension")["T"] == approx(0.6 * 9000 - 0.6 * 3000)


def test_side_wind_blows_with_a_lasting_pull_though_wind_on_the_roof_would_relieve_it():
    keys = CENTERED | {"side_loads": [{"wind": "200 plf"}]}
    calm, pressed = (designed(**keys, loads=[{"dead": "-3000 lb", **more}]) for more in ({}, {"wind": "2000 lb"}))
    assert pressed.checks["combined"].ratio == calm.checks["combined"].ratio


def test_its_own_weight_presses_the_base_but_does_not_hold_the_top_down():
    values = designed(self_weight=None, loads=[{"dead": "100 lb", "wind_up": "1000 lb"}]).values()
    assert values["weight"] == approx(62.4 * 0.5 * 1.19 / (1 + 0.009 * 0.5 * 19) * 12.25 / 144 * 8)
    assert (values["P_max"], values["T_max"]) == approx((100 + values["weight"], 540))


@pytest.mark.parametrize("wind", ["100 plf", "-100 plf"])
@pytest.mark.parametrize("extent", [{}, {"to": "95.9 in"}], ids=["by formula", "by the solver"])
def test_side_wind_adds_to_a_lasting_side_load_whichever_way_each_is_typed(wind, extent):
    for dead in ("40 plf", "-40 plf"):
        design = designed(side_loads=[{"wind": wind, **extent}, {"dead": dead}])
        assert working(design, "bending")["M_1"] == approx((60 + 40) * 8**2 / 8 * 12, rel=1e-4)


@pytest.mark.parametrize("extent", [{}, {"to": "95.9 in"}], ids=["by formula", "by the solver"])
def test_live_load_on_the_side_is_never_counted_as_relief(extent):
    design = designed(side_loads=[{"live": "-10 plf", **extent}, {"dead": "40 plf"}])
    assert working(design, "bending", "D + L")["M_1"] == approx(40 * 8**2 / 8 * 12)


def test_a_point_load_on_the_side_is_a_simple_span():
    design = designed(**PSL, side_loads=[{"live": "300 lb", "at": 2}])
    assert (working(design, "bending")["M_1"], working(design, "shear")["V_1"]) == approx((5400, 225))
    middle = designed(**PSL, side_loads=[{"live": "300 lb", "at": "mid"}])
    by_bending, by_shear = 300 * 96**3 / (48 * 1.8e6 * 3.5**4 / 12), 1.2 * 300 * 96 / (4 * 12.25 * 1.8e6 / 16)
    assert working(middle, "deflection_live")["demand"] == approx(by_bending + by_shear)


def test_creep_multiplies_the_deflection_from_lasting_side_load():
    figures = working(designed(side_loads=[{"dead": "12 plf", "live": "24 plf"}], creep=True), "deflection_total")
    assert figures["demand"] == approx(5 * (1.5 + 2) * 96**4 / (384 * 1.7e6 * 3.5**4 / 12))
    assert figures["capacity"] == 96 / 240


def test_parallam_2_0e_is_held_to_the_makers_500_psi():
    for grade in ("Parallam 2.0E", "Parallam 2.0E eastern", "Parallam 2.2E"):
        design = designed(**PSL | {"grade": grade})
        assert working(design, "compression")["F_c*"] == 500
        assert any("Its column grade is Parallam 1.8E." in warning for warning in design.warnings)


def test_a_default_for_studs_gives_a_lone_post_no_repetitive_factor(tmp_path):
    files = {"_defaults.yaml": "type: post\nrepetitive: true", "post.yaml": text(side_loads=[{"wind": "50 plf"}])}
    assert result_of(tmp_path, files)["posts"][0]["checks"]["bending"]["factors"]["Cr"] == 1


@pytest.mark.parametrize("extent", [{}, {"at": "mid"}], ids=["by formula", "by the solver"])
def test_live_loads_on_opposite_sides_do_not_cancel(extent):
    push, pull = ({"live": f"{sign}300 {'lb' if extent else 'plf'}", **extent} for sign in ("", "-"))
    assert designed(side_loads=[push, pull]).ratio == approx(designed(side_loads=[push]).ratio)


def test_posts_far_apart_in_a_row_are_posts_and_not_studs():
    keys = {"size": "4x6", "plate": "Hem-Fir"}
    row, alone = (
        checked(**keys, spacing="8 ft", loads=[{"live": "500 plf"}]),
        checked(**keys, loads=[{"live": "4000 lb"}]),
    )
    assert {name: check["ratio"] for name, check in row["checks"].items()} == approx(
        {name: check["ratio"] for name, check in alone["checks"].items()}
    )


def _under_a_beam(folder, bearing, pounds, **keys):
    """An 8x8 whose Fc is 500 psi, under a Parallam beam 3.5 in wide."""
    loads = [{"live": f"{2 * pounds} lb", "at": "mid"}]
    beam = PSL | {"size": "3.5x18", "span": 6, "bearing": [bearing] * 2, "self_weight": False, "loads": loads}
    post = {"size": "8x8", "species": "SPF", "grade": "No.2", "loads": [{"reaction": "beam", "support": 1}]}
    return result_of(folder, {"beam.yaml": beam, "post.yaml": text(**post | keys)})["posts"][0]


@pytest.mark.parametrize(("bearing", "length"), [("5 in", 5), ("9 in", 7.5)])
def test_end_grain_is_checked_on_the_area_in_contact(tmp_path, bearing, length):
    post = _under_a_beam(tmp_path, bearing, 10_500)
    check = post["checks"]["end_grain"]
    assert (check["demand"], check["capacity"]) == approx((10_500 / (3.5 * length), 500))
    assert post["ok"] == (length == 7.5)
    assert ("steel plate" if post["ok"] else "a longer `bearing`") in " ".join(post["requirements"] + post["cures"])


def test_a_beam_in_a_hanger_does_not_bear_on_the_top_and_is_off_center(tmp_path):
    post = _under_a_beam(tmp_path, "hanger", 2000)
    assert "end_grain" not in post["checks"] and "give that as `eccentricity`" in " ".join(post["warnings"])
