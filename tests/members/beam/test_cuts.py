"""Notches and birdsmouths against the equations of NDS 3.4.3.2 and the limits of 4.4.3, 5.4.5 and 8.4.1."""

import math

import numpy as np
import pytest
from pytest import approx

import beambook
from tests.support.beams import GLULAM, LVL, checked

LOAD = [{"live": "120 plf"}]  # 10 lb/in on 144 in: V is 720 lb
UPLIFT = [{"dead": "12 plf", "wind_up": "400 plf"}]
B, D, FV = 3.5, 11.25, 180


def notched(keys=None, **notch):
    """Notched at its left end only, on a bearing of 3 in."""
    return checked(**{"bearing": [{"length": 3, "notch": notch}, 3], "loads": LOAD} | (keys or {}))


def seated(seat=3.5, **keys):
    return checked(**{"bearing": [{"length": seat, "birdsmouth": True}, 3], "loads": LOAD, "pitch": "9/12"} | keys)


def pair(result, name):
    return result["checks"][name]["demand"], result["checks"][name]["capacity"]


def test_a_notch_of_a_quarter_of_the_depth_leaves_42_percent():
    assert pair(notched(bottom=D / 4), "notch") == approx((720, 0.75**3 * 2 / 3 * FV * B * D))


@pytest.mark.parametrize(
    ("keys", "factor"),
    [
        ({"loads": [{"dead": "120 plf"}]}, 0.9),
        ({"loads": [{"snow": "120 plf"}]}, 1.15),
        ({"exposure": "wet"}, 0.97),
        ({"incised": True}, 0.8),
        ({"temperature": "140 F"}, 0.7),
        ({"plies": 2}, 2),
    ],
)
def test_the_capacity_takes_each_factor_of_shear(keys, factor):
    assert pair(notched(keys, bottom=2), "notch")[1] == approx(factor * 2 / 3 * FV * B * 9.25**3 / D**2)


@pytest.mark.parametrize("reduction", [True, "face"])
@pytest.mark.parametrize("notch", [{"bottom": 1}, {"top": 1, "length": 4}])
def test_loads_near_a_notch_count_in_full(reduction, notch):
    result = notched({"shear_reduction": reduction, "loads": [*LOAD, {"live": "1440 lb", "at": "6 in"}]}, **notch)
    assert pair(result, "notch")[0] == result["values"]["V_reduced"] == approx(720 + 1380)


def test_each_end_is_checked_with_its_own_cut_and_its_own_shear():
    bearing = [{"length": 3, "notch": {"bottom": cut}} for cut in (0.25, 2)]
    result = checked(bearing=bearing, loads=[{"live": "1200 lb", "at": 5}])
    assert pair(result, "notch") == approx((500, 2 / 3 * FV * B * 9.25**3 / D**2))
    assert pair(result, "notch_bending")[0] == approx(500 * 1.5 / (B * 9.25**2 / 6))


@pytest.mark.parametrize("end", [0, 1])
@pytest.mark.parametrize(("length", "depth"), [(2, D), (3, D), (9, D - 6 * 2 / 9.25), (12.25, 9.25), (20, 9.25)])
def test_a_notch_on_top_is_measured_from_the_inner_face_of_the_support(length, depth, end):
    bearing = [3, 3]
    bearing[end] = {"length": 3, "notch": {"top": 2, "length": length}}
    assert pair(checked(bearing=bearing, loads=LOAD), "notch") == approx((720, 2 / 3 * FV * B * depth))


def test_under_uplift_a_notch_in_either_face_is_in_tension():
    expected = approx((0.6 * 388 * 6, 1.6 * 2 / 3 * FV * B * 9.25**3 / D**2))
    assert pair(notched({"loads": UPLIFT}, top=2, length=4), "notch") == expected
    assert pair(notched({"loads": UPLIFT}, bottom=2), "notch") == expected


def test_an_end_that_a_far_overhang_lifts_has_its_top_in_tension():
    keys = {"overhang": {"right": 3}, "loads": [{"live": "1000 lb", "at": "tip"}]}
    assert pair(notched(keys, top=2, length=4), "notch") == approx((250, 2 / 3 * FV * B * 9.25**3 / D**2))


@pytest.mark.parametrize(("notch", "depth"), [({"bottom": 1}, 14**3 / 15**2), ({"top": 3, "length": 20}, 12)])
def test_glulam_takes_its_shear_reduction_factor_at_every_cut(notch, depth):
    assert pair(notched(GLULAM, **notch), "notch")[1] == approx(0.72 * 2 / 3 * 265 * 5.125 * depth)


def test_composite_lumber_takes_no_such_factor():
    assert pair(notched(LVL, bottom=1), "notch")[1] == approx(2 / 3 * 285 * 1.75 * 10.875**3 / 11.875**2)


@pytest.mark.parametrize(
    ("notch", "x"), [({"bottom": 2}, 1.5), ({"bottom": 2, "length": 10}, 8.5), ({"top": 2, "length": 10}, 8.5)]
)
def test_the_moment_at_the_inner_end_of_the_cut_acts_on_what_is_left(notch, x):
    assert pair(notched(**notch), "notch_bending") == approx((5 * x * (144 - x) / (B * 9.25**2 / 6), 900 * 1.1))


@pytest.mark.parametrize(
    ("keys", "face", "limit"),
    [
        ({}, "bottom", D / 4),
        ({}, "top", D / 4),
        (GLULAM, "bottom", 1.5),
        (GLULAM | {"size": "6.75x36"}, "bottom", 3),
        (GLULAM, "top", 6),
        (GLULAM | {"loads": UPLIFT}, "top", 1.5),
        (LVL, "bottom", 1.1875),
        (LVL, "top", 4.75),
        (LVL | {"loads": UPLIFT, "lateral_support": {"top": "braced", "bottom": "braced"}}, "top", 1.1875),
    ],
)
def test_a_cut_past_its_limit_fails_whatever_the_stress(keys, face, limit):
    within, past = (notched(keys, **{face: depth, "length": 3}) for depth in (limit, limit + 0.01))
    assert (within["ok"], past["ok"]) == (True, False)
    assert [name for name, check in past["checks"].items() if not check["ok"]] == ["notch_depth"]


@pytest.mark.parametrize(
    ("keys", "face", "limit"),
    [
        ({}, "top", 49.5),
        ({"size": "3x12"}, "bottom", 49.5),
        (LVL, "top", 49.5),
        (GLULAM, "top", 42),
        (GLULAM | {"span": 8}, "top", 33.5),
    ],
)
@pytest.mark.slow
def test_a_cut_stays_out_of_the_middle_third_and_in_glulam_within_three_times_the_depth_left(keys, face, limit):
    within, past = (notched(keys, **{face: 1, "length": length}) for length in (limit, limit + 0.01))
    assert (within["ok"], past["ok"]) == (True, False)
    assert [name for name, check in past["checks"].items() if not check["ok"]] == ["notch_length"]


@pytest.mark.parametrize(
    ("keys", "cut", "limit"),
    [
        ({"size": "3x12"}, {"bottom": D / 6}, 49.5),
        ({"size": "3x12"}, {"bottom": D / 6 + 0.01}, 3 + D),
        ({"size": "3x12", "pitch": "9/12"}, {"bottom": 2}, 3 / 0.8 + D),
        ({"size": "3x12", "span": 3}, {"bottom": 2}, 13.5),
        ({}, {"bottom": 0.5}, 3 + D),
        ({"loads": UPLIFT}, {"top": 0.5}, 3 + D),
        (GLULAM, {"bottom": 0.5}, 18),
        (LVL, {"bottom": 0.5}, 14.875),
    ],
)
def test_a_cut_in_tension_that_is_allowed_only_at_an_end_stops_within_d_of_the_bearing(keys, cut, limit):
    assert pair(notched(keys, **cut, length=6), "notch_length")[1] == approx(limit)


def test_the_length_of_a_cut_in_a_sloped_member_is_along_it():
    result = notched({"pitch": "9/12"}, top=2, length=7)
    assert pair(result, "notch_length") == approx((7 / 0.8, 49.5 / 0.8))
    assert pair(result, "notch") == approx((720 * 0.8, 2 / 3 * FV * B * (D - 5 * 2 / 9.25)))


@pytest.mark.parametrize("depth", [D, 14])
def test_a_cut_through_the_member_fails_with_finite_ratios(depth):
    result = notched(bottom=depth)
    assert not result["ok"]
    assert all(0 <= check["ratio"] < math.inf for check in result["checks"].values())


def test_a_birdsmouth_is_measured_square_to_the_grain_and_not_by_its_plumb_heel():
    """The plumb cut is 2.625 in and leaves a plumb heel of 11.44 in, which is more than the whole depth."""
    result, left = seated(), (D / 0.8 - 3.5 * 0.75) * 0.8
    assert pair(result, "notch_depth") == approx((2.1, D / 4))
    assert pair(result, "notch") == approx((720 * 0.8, 2 / 3 * FV * B * left**3 / D**2))


@pytest.mark.parametrize(("size", "rise"), [("2x6", 6), ("2x8", 8)])
def test_the_pitch_from_which_a_seat_of_three_and_a_half_inches_is_too_deep(size, rise):
    depths = [seated(size=size, pitch=f"{pitch}/12")["checks"]["notch_depth"]["ok"] for pitch in (rise - 1, rise)]
    assert depths == [True, False]


def test_with_a_tail_the_negative_moment_acts_on_what_is_left():
    result = seated(overhang={"left": 2}, loads=[{"live": "500 lb", "at": 0}])
    assert pair(result, "notch_bending")[0] == approx(500 * 24 / (B * 9.15**2 / 6))
    assert pair(result, "notch") == approx((500 * 0.8, 2 / 3 * FV * B * 9.15**3 / D**2))


@pytest.mark.parametrize(
    ("size", "tail", "seat", "limit"),
    [
        ("2x10", 25.75, 3.5, 9.25 / 4),
        ("2x10", 26, 3.5, 9.25 / 6),
        ("2x6", 12, 3.25, 5.5 / 4),
        ("2x6", 12, 3.5, 5.5 / 6),
        ("2x4", 12, 1.5, 3.5 / 6),
    ],
)
def test_a_tail_of_over_24_in_or_under_three_and_a_half_inches_of_depth_makes_an_interior_notch(
    size, tail, seat, limit
):
    assert pair(seated(seat, size=size, overhang={"left": f"{tail} in"}), "notch_depth")[1] == approx(limit)


def test_a_level_beam_does_not_take_the_limit_of_a_rafter_with_a_tail():
    assert pair(notched({"overhang": {"left": 1}}, bottom=1), "notch_depth")[1] == approx(D / 6)


@pytest.mark.parametrize("end", ["left", "right"])
@pytest.mark.parametrize(
    ("size", "tail", "loads", "passes"),
    [("4x12", 3, UPLIFT, False), ("4x12", 3, LOAD, True), ("4x12", 2, UPLIFT, True), ("(2) 3x12", 3, UPLIFT, True)],
)
def test_thick_lumber_may_not_be_cut_where_a_lifted_overhang_puts_it_in_tension(end, size, tail, loads, passes):
    bearing = {"length": 3, "birdsmouth": True}
    result = checked(size=size, pitch="3/12", overhang={end: tail}, bearing=bearing, loads=loads)
    assert result["checks"]["notch_depth"]["ok"] == passes


def stepped_deflection(length, cut, moment_at):
    """The largest of a 144 in span that is notched at its left end, by integrating M/EI twice."""
    x = np.linspace(0, 144, 14_401)
    curvature = moment_at(x) / (1.6e6 * B * np.where(x < length - 1.5, D - cut, D) ** 3 / 12)
    bent = np.cumsum(np.cumsum(curvature)) * 0.01**2
    return (bent[-1] * x / 144 - bent).max()


@pytest.mark.parametrize("length", [9, 25, 49.5])
@pytest.mark.parametrize("at", [None, 2, 12, 48, 72, 130])
@pytest.mark.slow
def test_a_long_notch_adds_at_least_the_deflection_of_the_stepped_beam_and_under_thrice_that(length, at):
    def moment_at(x):
        return 5 * x * (144 - x) if at is None else 1000 * np.minimum(x * (144 - at), at * (144 - x)) / 144

    loads = LOAD if at is None else [{"live": "1000 lb", "at": f"{at} in"}]
    ours, whole = (pair(notched({"loads": loads}, bottom=2.75, length=n), "deflection_live")[0] for n in (length, 3))
    assert whole == approx(stepped_deflection(3, 0, moment_at), rel=1e-3)
    added = stepped_deflection(length, 2.75, moment_at) - stepped_deflection(3, 0, moment_at)
    assert added <= ours - whole < 3 * added


@pytest.mark.parametrize(("pitch", "along"), [(None, 1), ("9/12", 1.25)])
def test_a_long_notch_adds_to_the_sag_of_a_far_overhang_what_virtual_work_gives(pitch, along):
    keys = {"overhang": {"right": 4}, "loads": [{"live": "1000 lb", "at": "tip"}], "pitch": pitch}
    ours, whole = (pair(notched(keys, top=2, length=n), "deflection_live")[0] for n in (49.5, 3))
    softer = 12 / (1.6e6 * B) * (1 / 9.25**3 - 1 / D**3)
    assert ours - whole == approx(1000 / 3**2 * 48**3 / 3 * softer * along**2)


def test_an_uncut_beam_has_none_of_these_checks():
    assert not [name for name in checked(pitch="9/12")["checks"] if name.startswith("notch")]


def test_a_notch_is_a_requirement():
    told = "Notch the top at support 1 by 2 in at most, 6 in from the end. Do not overcut it."
    assert told in notched(top=2, length=6)["requirements"]


NOTCH = {"length": 3, "notch": {"bottom": 1}}
BIRDSMOUTH = {"length": 3, "birdsmouth": True}
TAIL = {"overhang": {"left": 2}}


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"span": [8, 8], "bearing": NOTCH}, "Support 2 lies between two spans"),
        ({"span": [8, 8], "bearing": BIRDSMOUTH, "pitch": "6/12"}, "Support 2 lies between two spans"),
        (GLULAM | TAIL | {"bearing": NOTCH}, "only at its end"),
        (LVL | TAIL | {"bearing": BIRDSMOUTH, "pitch": "3/12"}, "only at its end"),
        (TAIL | {"bearing": {"length": 3, "notch": {"top": 1, "length": 4}}}, "has an overhang beyond it"),
        (TAIL | {"bearing": {"length": 3, "notch": {"bottom": 1, "length": 4}}}, "has an overhang beyond it"),
        ({"bearing": BIRDSMOUTH}, "the member is level"),
        ({"bearing": BIRDSMOUTH | NOTCH, "pitch": "6/12"}, "not both"),
        ({"bearing": {"length": 3, "birdsmouth": "2 in"}, "pitch": "6/12"}, "its seat alone"),
        ({"bearing": "birdsmouth", "pitch": "6/12"}, "needs the length of its seat"),
        ({"bearing": {"notch": {"bottom": 1}}}, "needs its `length`"),
        ({"bearing": {"length": 3, "notch": {"top": 1}}}, "needs its `length`, from the end"),
        ({"bearing": {"length": 3, "notch": {"top": 1, "bottom": 1, "length": 4}}}, "cut in one face"),
        ({"bearing": {"length": 3, "notch": {"bottom": 1, "length": 2}}}, "shorter than the bearing"),
        ({"bearing": {"length": 3, "stiffeners": True}}, "I-joists and steel only"),
    ],
)
def test_a_cut_that_cannot_be_checked_is_refused(keys, words):
    with pytest.raises(beambook.InputError, match=words):
        checked(**keys)
