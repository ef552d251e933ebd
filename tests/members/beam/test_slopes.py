"""Sloped members against closed forms. At 9:12, cos θ is 0.8 and sin θ is 0.6."""

import math

import pytest
from pytest import approx

import beambook
from tests.support.beams import GLULAM, LVL, by_id, checked, designed, write
from tests.verification.working import working

RAFTER = {"size": "2x10", "span": 12, "pitch": "9/12", "bearing": 3}
SEATED = RAFTER | {"bearing": {"length": 3, "birdsmouth": True}, "loads": [{"snow": "60 plf"}]}


def ratio(result, name):
    return result["checks"][name]["ratio"]


def demand(result, name):
    return result["checks"][name]["demand"]


@pytest.mark.parametrize(("kind", "times"), [("snow", 1.20), ("dead", 1.44)])
def test_deflection_is_not_that_of_the_plan(kind, times):
    level, sloped = (checked(pitch=pitch, loads=[{kind: "100 plf"}]) for pitch in (None, "8/12"))
    assert ratio(sloped, "deflection_total") / ratio(level, "deflection_total") == approx(times, abs=0.005)


@pytest.mark.parametrize(
    ("load", "on_plan"),
    [
        ({"dead": "80 plf"}, 100),
        ({"dead": "40 psf", "width": 2}, 100),
        ({"dead": "80 plf", "pitch": 0}, 80),
        ({"dead": "80 plf", "pitch": "5/12"}, 80 * 13 / 12),
        ({"snow": "80 plf"}, 80),
        ({"roof_live": "80 plf"}, 80),
        ({"live": "80 plf"}, 80),
        ({"wind_down": "80 plf"}, 0.6 * 125),
    ],
)
def test_each_type_of_load_acts_in_its_own_way(load, on_plan):
    assert checked(**RAFTER, loads=[load])["values"]["M_max"] == approx(on_plan / 12 * 144**2 / 8)


def test_a_point_load_is_vertical_and_gains_nothing():
    result = checked(**RAFTER, loads=[{"dead": "400 lb", "at": "mid"}])
    assert (result["values"]["M_max"], result["values"]["V_max"]) == approx((400 * 144 / 4, 200 * 0.8))


def test_wind_at_a_point_is_square_to_the_member_and_bends_its_sloped_length():
    result = checked(**RAFTER, loads=[{"wind_down": "400 lb", "at": "mid"}])
    assert result["values"]["M_max"] == approx(0.6 * 400 * 180 / 4)


def test_its_own_weight_lies_along_the_slope():
    values = checked(**RAFTER, self_weight=True, loads=[])["values"]
    assert values["M_max"] == approx(values["self_weight"] / 0.8 / 12 * 144**2 / 8)
    assert values["weight"] == approx(values["self_weight"] / 12 * 147 / 0.8)


def test_roof_dead_load_takes_its_pitch_on_a_level_beam():
    load = {"dead": "20 psf", "snow": "25 psf", "width": 4, "pitch": "9/12"}
    assert checked(loads=[load])["values"]["M_max"] == approx((100 + 100) / 12 * 144**2 / 8)


def under_a_roof(tmp_path, roof, **keys):
    files = {"_project.yaml": f"loads:\n  roof: {{dead: 20 psf, pitch: {roof}}}", "rafter.yaml": RAFTER | keys}
    return by_id(beambook.check(write(tmp_path / "beams", files)))["rafter"]


@pytest.mark.parametrize(("roof", "factor"), [("9/12", 1.25), ("5/12", 1.25), ("16/12", 5 / 3), ("0", 1)])
def test_a_named_load_takes_the_steeper_of_its_roof_and_the_member_once(tmp_path, roof, factor):
    rafter = under_a_roof(tmp_path, roof, spacing=24, loads=["roof"])
    assert rafter["values"]["M_max"] == approx(40 * factor / 12 * 144**2 / 8)


@pytest.mark.parametrize("pitch", [None, "9/12", "12/12"])
def test_a_named_roof_keeps_its_pitch_at_a_point(tmp_path, pitch):
    rafter = under_a_roof(tmp_path, "9/12", pitch=pitch, loads=[{"load": "roof", "area": "20 sf", "at": "mid"}])
    assert rafter["values"]["M_max"] == approx(400 * 1.25 * 144 / 4)


def test_a_linked_reaction_is_vertical_on_a_sloped_carrier(tmp_path):
    purlin = {"loads": [{"dead": "40 plf", "wind_up": "20 plf"}], "bearing": "hanger"}
    rafter = RAFTER | {"loads": [{"reaction": "purlin", "support": 1, "spacing": 24}], "bearing": "hanger"}
    result = by_id(beambook.check(write(tmp_path, {"purlin.yaml": purlin, "rafter.yaml": rafter})))["rafter"]
    by_type = result["supports"][0]["by_type"]
    strip = 40 / 12 * 0.75 * 3  # three hung purlins each load half the rafter's width too
    assert (by_type["dead"]["max"], by_type["wind_up"]["min"]) == approx((240 * 3 + strip, -120 * 3 - strip / 2))


@pytest.mark.parametrize(("reduction", "left_out"), [(True, 9.25 * 0.8), ("face", 1.5 + 9.25 * 0.8), (False, 0)])
def test_shear_is_square_to_the_member_and_d_is_along_it(reduction, left_out):
    result = checked(**RAFTER, shear_reduction=reduction, loads=[{"snow": "120 plf"}])
    assert demand(result, "shear") == approx(1.5 * 10 * (72 - left_out) * 0.8 / (1.5 * 9.25))


def test_wind_uplift_buckles_the_bottom_edge_over_the_sloped_length():
    result = designed(**RAFTER, loads=[{"dead": "10 plf", "wind_up": "60 plf"}]).result
    assert result.checks["bending"].combination.name == "0.6D + 0.6W(up)"
    assert working(result, "bending")["ℓ_e"] == approx(1.63 * 180 + 3 * 9.25)


def test_a_brace_spacing_is_on_plan():
    result = designed(**RAFTER, lateral_support="4 ft", loads=[{"snow": "60 plf"}]).result
    assert working(result, "bending")["ℓ_u"] == approx(60)


def test_the_volume_factor_takes_the_sloped_length():
    factors = checked(**GLULAM, span=24, pitch="9/12")["checks"]["bending"]["factors"]
    assert factors["CV"] == approx((21 / 30 * 12 / 15) ** 0.1)


def test_composite_lumber_adds_shear_deflection_along_the_slope():
    across, length, b, d = 10 * 0.8**2, 180, 1.75, 11.875
    bending, shear = 5 * across * length**4 / 384 / (b * d**3 / 12), 1.2 * 16 * across * length**2 / 8 / (b * d)
    result = checked(**RAFTER | LVL, loads=[{"snow": "120 plf"}])
    assert demand(result, "deflection_live") == approx((bending + shear) / 2e6)


def test_an_overhang_is_measured_against_twice_its_sloped_length():
    result = checked(**RAFTER, overhang={"left": 4}, loads=[{"snow": "100 lb", "at": 0}])
    assert result["checks"]["deflection_live"]["capacity"] == approx(2 * 60 / 360)


def hankinson(along, across):
    return along * across / (along * 0.8**2 + across * 0.6**2)


@pytest.mark.parametrize(
    ("keys", "along", "across"),
    [
        ({}, 1350 * 1.15, 625),
        ({"loads": [{"dead": "60 plf"}]}, 1350 * 0.9, 625),
        ({"size": "2x6"}, 1350 * 1.15 * 1.1, 625),
        ({"exposure": "wet", "incised": True}, 1350 * 1.15 * 0.8 * 0.8, 625 * 0.67),
        ({"overhang": {"left": 2}}, 1350 * 1.15, 625),
    ],
)
def test_a_birdsmouth_bears_at_an_angle_to_the_grain(keys, along, across):
    result = checked(**SEATED | keys)
    assert result["checks"]["bearing"]["capacity"] == approx(hankinson(along, across))
    assert demand(result, "bearing") == approx(result["supports"][0]["max"] / (1.5 * 3))


def test_without_fc_a_birdsmouth_takes_the_value_across_the_grain():
    values = {"Fb": 1200, "Fv": 180, "Fc_perp": 500, "E": 1.6e6, "Emin": 580_000, "G": 0.5}
    assert checked(**SEATED, species=None, grade=None, values=values)["checks"]["bearing"]["capacity"] == 500


def test_an_uncut_member_bears_with_the_part_of_the_reaction_that_is_square_to_it():
    bearing = checked(**SEATED | {"bearing": 3})["checks"]["bearing"]
    assert (bearing["demand"], bearing["capacity"]) == approx((5 * 73.5 * 0.8 / 4.5, 625))


@pytest.mark.parametrize("bearing", [3, SEATED["bearing"]])
def test_the_plate_takes_the_whole_reaction_across_its_grain(bearing):
    plate = checked(**SEATED | {"bearing": bearing}, plate="Hem-Fir")["checks"]["plate"]
    assert (plate["demand"], plate["capacity"]) == approx((5 * 73.5 / 4.5, 405))


@pytest.mark.parametrize(
    "keys",
    [{"pitch": "1/12"}, {"pitch": "9/12", "bearing": "hanger"}, {"span": None, "hip": {"run": 8, "pitch": "6/12"}}],
)
def test_every_sloped_member_is_told_that_a_ridge_board_is_no_support(keys):
    assert any(
        "A ridge board is no support" in sentence for sentence in checked(**keys | {"size": "6x14"})["requirements"]
    )
    assert not any("ridge board" in sentence for sentence in checked()["requirements"])


def test_a_member_on_a_beveled_plate_is_fastened_against_sliding():
    told = f"on a beveled plate at supports 1 and 2, fastened for {math.ceil(5 * 73.5 * 0.6)} lb along the slope"
    found = [" ".join(checked(**SEATED | keys)["requirements"]) for keys in ({"bearing": 3}, {})]
    assert told in found[0]
    assert "beveled" not in found[1]
    assert "Cut the birdsmouth at support 2 with a seat of 3 in at most" in found[1]


def test_wind_asks_for_a_connection_for_its_pressure_times_the_rise():
    result = checked(**RAFTER, loads=[{"dead": "30 plf", "wind_down": "31 plf"}])
    assert f"Connect it for {math.ceil(0.6 * 31 * 9)} lb of horizontal wind force (0.6W)." in result["requirements"]


@pytest.mark.parametrize(("pitch", "is_warned"), [("12/12", False), ("13/12", True)])
def test_a_pitch_over_twelve_warns_of_axial_force(pitch, is_warned):
    assert any("axial force" in warning for warning in checked(pitch=pitch)["warnings"]) == is_warned


@pytest.mark.parametrize(("pitch", "is_warned"), [(None, True), ("0", False), ("9/12", False)])
def test_a_row_under_a_pitched_roof_is_asked_whether_it_is_level(tmp_path, pitch, is_warned):
    rafter = under_a_roof(tmp_path, "9/12", pitch=pitch, spacing=24, loads=["roof"])
    assert any("checked as level" in warning for warning in rafter["warnings"]) == is_warned


@pytest.mark.parametrize("pitch", ["90 deg", "-6/12", "6"])
def test_a_pitch_that_is_vertical_negative_or_ambiguous_is_refused(pitch):
    with pytest.raises(beambook.InputError, match=pitch):
        checked(pitch=pitch)


@pytest.mark.parametrize("line", ["pitch: 6/12", "hip: {run: 8, pitch: 6/12}", "valley: {run: 8, pitch: 6/12}"])
def test_a_slope_in_a_defaults_file_is_refused(tmp_path, line):
    (error,) = beambook.check(write(tmp_path, {"_defaults.yaml": line, "ridge.yaml": {}}))["errors"]
    assert "would reach the level beams" in error["message"]
