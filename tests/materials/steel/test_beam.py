"""Steel beams, from their files. Each trap is a way to a wrong OK, with figures worked from the clauses."""

import pytest
import yaml

import beambook
from beambook.materials.steel.shapes import shapes
from beambook.members.beam.checks.result import BeamResult
from tests.support.steel import KIP_FT, capacity, checked, designed, working

UNBRACED = 23.9 * (12.5 / 11) / 1.14  # kip-ft: 23.9 is with C_b rounded to 1.14
POST = {"size": "W10x22", "span": "20 ft", "deflection": {"live": "none", "total": "none"}}
POST |= {"loads": [{"dead": "11 kip", "at": "10 ft"}]}
OVERHANG = {
    "size": "W8x10",
    "span": "8 ft",
    "overhang": {"right": "5 ft"},
    "loads": [{"dead": "1500 lb", "at": "13 ft"}],
}


def to_a_tenth(value):
    return pytest.approx(value, abs=0.05)


def test_trap_an_unbraced_beam_is_not_taken_as_braced():
    assert capacity("bending") / KIP_FT == to_a_tenth(42.4)
    assert capacity("bending", lateral_support=None) / KIP_FT == to_a_tenth(UNBRACED)


def test_trap_bracing_the_top_flange_does_nothing_where_the_bottom_is_compressed():
    uplift = [{"wind_up": "500 plf"}]
    assert capacity("bending", loads=uplift) / KIP_FT == to_a_tenth(UNBRACED)
    assert capacity("bending", loads=uplift, lateral_support={"bottom": "braced"}) / KIP_FT == to_a_tenth(42.4)


def test_trap_an_inflection_point_is_not_a_brace():
    design = designed(size="W8x10", span=[16, 16], loads=[{"dead": "300 plf"}])
    found = working(design, "bending")
    assert (found["L_b"], found["C_b"]) == pytest.approx((192, 12.5 / (2.5 + 3 * 0.5 + 4 * 0.5 + 0)))


def test_trap_c_b_never_lifts_the_strength_above_the_plastic_moment():
    found = working(designed(span="6 ft", lateral_support=None, loads=[{"dead": "9 kip", "at": "3 ft"}]), "bending")
    assert found["M_LTB"] > found["M_n"] == 50_000 * 17.0


@pytest.mark.parametrize("lateral_support", ["braced", "unbraced"])
def test_trap_a_noncompact_flange_falls_short_of_the_plastic_moment_whatever_c_b_is(lateral_support):
    found = capacity("bending", size="W6x15", span="7 ft", lateral_support=lateral_support)
    assert found / KIP_FT == to_a_tenth(25.4)


@pytest.mark.parametrize(
    ("lateral_support", "unbraced"),
    [
        ("braced", 60),
        ("unbraced", 150),
        ({"bottom": "braced"}, 150),
        (["8 ft", "13 ft"], 60),
        (["11 ft"], 60 + 1.5 * 24),
        ({"top": "2 ft", "bottom": "2 ft"}, 60),
    ],
)
def test_trap_an_overhang_has_no_c_b_and_counts_a_free_tip_2_5_times(lateral_support, unbraced):
    design = designed(**OVERHANG, lateral_support=lateral_support)
    (check,) = (f.check for f in design.result.findings("bending") if "overhang" in f.place)
    assert [factor.value for factor in check.factors] == [1.67, unbraced, 1]


def test_braces_given_by_their_spacing_take_no_c_b_and_those_given_by_their_places_do():
    by_spacing, by_place = (working(designed(lateral_support=edge), "bending") for edge in ("8 ft", ["8 ft"]))
    assert (by_spacing["L_b"], by_spacing["C_b"], by_place["L_b"]) == (96, 1, 96)
    assert by_place["C_b"] == pytest.approx(1.30, abs=0.005)  # AISC Manual, Table 3-1


@pytest.mark.parametrize(
    ("size", "nominal", "safety"),
    [
        ("W8x18", 0.6 * 50 * 8.14 * 0.23, 1.5),
        ("W12x14", 0.6 * 50 * 11.9 * 0.2, 1.67),
        ("W16x26", 0.6 * 50 * 15.7 * 0.25, 1.67),
        ("C8x11.5", 0.6 * 36 * 8 * 0.22, 1.67),
        ("HSS6x4x1/4", 0.6 * 46 * 2 * (6 - 3 * 0.233) * 0.233, 1.67),
    ],
)
def test_trap_only_a_stocky_w_takes_the_lower_safety_factor_in_shear(size, nominal, safety):
    shear = checked(size=size)["checks"]["shear"]
    assert (shear["demand"], shear["capacity"]) == pytest.approx((300 * 8, 1000 * nominal / safety))


def test_trap_a_long_end_bearing_takes_the_end_equation_for_crippling():
    assert capacity("web_crippling", size="W8x10", bearing="8 in") / 1000 == to_a_tenth(29.9)
    inside = capacity("web_crippling", size="W8x10", bearing="8 in", overhang={"left": "1 ft", "right": "1 ft"})
    assert inside / 1000 == to_a_tenth(50.4)


def test_trap_web_sidesway_fails_a_post_that_bending_allows():
    beam = checked(**POST)
    assert beam["checks"]["bending"]["capacity"] * 4 / 240 / 1000 == to_a_tenth(13.0)
    assert beam["checks"]["web_sidesway"]["capacity"] / 1000 == to_a_tenth(9.6)
    assert not beam["ok"]


@pytest.mark.parametrize(
    ("keys", "requirement"),
    [
        ({"flange_restrained": True}, "Keep the top flange from rotating at each point load."),
        ({"lateral_support": {"top": "braced", "bottom": ["10 ft"]}}, "Brace the bottom edge at 10"),
        ({"lateral_support": {"top": "braced", "bottom": "auto"}}, "Brace the bottom edge at 229 in o.c."),
    ],
)
def test_what_stops_web_sidesway_is_a_requirement(keys, requirement):
    """Sidesway strength goes with the cube of 1/Lb: 240 × (9.603 / 11)^(1/3) = 229.4."""
    beam = checked(**POST | keys)
    assert beam["ok"]
    assert any(text.startswith(requirement) for text in beam["requirements"]), beam["requirements"]


def test_a_negative_moment_near_yield_halves_the_strength_in_sidesway():
    """J10.4. Under the small load Ma is about 810 kip-in, and 1.5 times that is over Fy Sx = 1160."""
    loads = [{"dead": "1 kip", "at": "19 ft"}, {"live": "12 kip", "at": "26 ft"}]
    design = designed(**POST | {"overhang": {"right": "6 ft"}, "loads": loads})
    (finding,) = (f for f in design.result.findings("web_sidesway") if (f.x, f.combination.name) == (228, "D + L"))
    ratio = (8.88 / 0.24) / (240 / 5.75)
    assert finding.check.capacity.value == pytest.approx(480e6 * 0.24**3 * 0.36 / 8.88**2 * 0.4 * ratio**3 / 1.76)


def test_the_top_flange_of_an_overhang_is_braced_for_its_negative_moment():
    heavy = OVERHANG | {"loads": [{"dead": "3 kip", "at": "13 ft"}], "deflection": POST["deflection"]}
    assert not checked(**heavy, lateral_support=None)["ok"]
    beam = checked(**heavy, lateral_support={"top": "auto", "bottom": "auto"})
    assert beam["ok"]
    assert any(text.startswith("Brace the top edge at") for text in beam["requirements"])


def test_trap_the_wood_under_the_web_is_checked_too():
    checks = checked(plate="625 psi", loads=[{"dead": "12 kip", "at": 0}])["checks"]
    assert checks["web_yielding"]["ratio"] == pytest.approx(12 / (50 * 0.23 * 2.5 * 0.63 / 1.5))  # the load, on nothing
    assert capacity("web_crippling") / 1000 == to_a_tenth(28.8)
    assert 12 / checks["plate"]["ratio"] == to_a_tenth(11.5)


def test_the_flange_spreads_a_reaction_only_where_wood_lies_under_it():
    """By the Manual's rule for a bearing plate, t = n √(2 × 1.67 Ra / (A1 Fy)), solved for Ra."""
    design = designed(bearing=[{"length": "3.5 in", "plate": "405 psi"}, "2 in"])
    assert {finding.place for finding in design.result.findings("flange_bending")} == {"support 1"}
    allowable = design.checks["flange_bending"].check.capacity.value
    assert (5.25 / 2 - 0.63) * (2 * 1.67 * allowable / (5.25 * 3.5 * 50_000)) ** 0.5 == pytest.approx(0.33)
    assert "flange_bending" not in checked(plate="405 psi", bearing="hanger")["checks"]


def test_the_flange_of_a_channel_projects_to_one_side_by_its_whole_width():
    allowable = capacity("flange_bending", size="C8x11.5", plate="405 psi")
    assert (2.26 - 0.938) * (2 * 1.67 * allowable / (2.26 * 3.5 * 36_000)) ** 0.5 == pytest.approx(0.39)


@pytest.mark.parametrize(("name", "published"), [("web_yielding", 2.64), ("web_crippling", 6.02)])
def test_the_bearing_needed_is_that_of_the_design_examples(name, published):
    """II.D-2: a W18x50 with an end reaction of 60 kips."""
    design = designed(size="W18x50", loads=[{"dead": "120 kip", "at": "8 ft"}])
    (needed,) = design.result.findings(name)[0].asides()
    assert needed.value == pytest.approx(published, abs=1 / 16)


@pytest.mark.parametrize(
    ("cut", "says"),
    [
        ({"birdsmouth": True}, "`birdsmouth` is checked in solid wood only"),
        ({"notch": {"bottom": "1 in"}}, "`notch` is checked in solid wood only"),
    ],
)
def test_cuts_are_refused(cut, says):
    with pytest.raises(beambook.InputError, match=says):
        checked(pitch="6/12", bearing={"length": "3.5 in"} | cut)


def test_in_a_hanger_the_web_bears_on_the_seat():
    assert capacity("web_yielding", bearing="hanger") == pytest.approx(50_000 * 0.23 * (2.5 * 0.63 + 1.5) / 1.5)


def test_a_tube_bears_on_its_flat_alone():
    plate = checked(size="HSS8x4x1/4", plate="625 psi", loads=[{"dead": "4 kip", "at": "8 ft"}])["checks"]["plate"]
    assert plate["demand"] == pytest.approx(2000 / 3.5 / (4 - 3 * 0.233))


def test_an_end_bearing_shorter_than_k_fails():
    assert "bearing_length" not in checked(size="W18x50", bearing="1 in")["checks"]
    assert checked(size="W18x50", bearing="0.75 in")["checks"]["bearing_length"]["ratio"] == pytest.approx(0.972 / 0.75)


def test_unbraced_lengths_of_a_sloped_beam_are_along_its_slope():
    """At 9:12, a length is 1.25 times that on plan."""
    design = designed(**POST, pitch="9/12", lateral_support=None)
    assert working(design, "bending")["L_b"] == pytest.approx(300)
    assert working(design, "web_sidesway")["L_b"] == pytest.approx(300)
    overhang = designed(**OVERHANG, pitch="9/12", lateral_support=None)
    assert working(overhang, "bending")["L_b"] == pytest.approx(1.25 * 150)


def test_no_load_duration_factor_applies():
    loads = ([{kind: "300 plf"}] for kind in ("dead", "live", "snow", "roof_live"))
    assert len({round(checked(loads=each)["checks"]["bending"]["ratio"], 9) for each in loads}) == 1


def test_deflection_and_weight_are_those_of_the_table():
    beam = checked(self_weight=True)
    assert beam["checks"]["deflection_total"]["demand"] == pytest.approx(5 * 318 / 12 * 192**4 / (384 * 29e6 * 61.9))
    assert beam["values"]["weight"] == pytest.approx(18 * 195.5 / 12)


def test_load_on_a_free_top_flange_is_warned_of_where_buckling_sets_the_strength():
    assert "load on a free top flange" in checked(lateral_support=None)["warnings"][0]
    assert checked(lateral_support=None, span="5 ft")["warnings"] == checked(lateral_support=["8 ft"])["warnings"] == []


@pytest.mark.parametrize(("shape", "kind"), [(None, "W"), ("W10", "W10x"), ("C", "C"), ("HSS10", "HSS10x")])
def test_a_search_gives_the_lightest_shape_that_passes(shape, kind):
    keys = {"loads": [{"dead": "250 plf", "live": "700 plf"}], "self_weight": True}
    chosen = checked(size="auto", auto=shape and {"shape": shape}, **keys)
    assert chosen["ok"]
    assert chosen["size"].startswith(kind)
    lighter = [s for s in shapes() if s.name.startswith(kind) and s.weight < chosen["values"]["self_weight"]]
    assert lighter
    assert not any(designed(size=s.name, **keys).ok for s in lighter)


@pytest.mark.parametrize(
    ("keys", "first"),
    [
        (POST, "Brace the bottom edge at 229 in or closer"),
        ({"lateral_support": None, "loads": [{"dead": "780 plf"}]}, "Brace the top edge at"),
        ({"plate": "405 psi", "span": "10 ft", "loads": [{"dead": "1700 plf"}]}, "Lengthen the bearing"),
        ({"loads": [{"live": "900 plf"}]}, "Use W12x14"),
    ],
)
def test_each_cure_passes_when_it_is_typed(keys, first):
    cures = checked(**keys)["cures"]
    assert first in cures[0]
    for cure in cures:
        lines = cure.split("`")[1::2]
        assert checked(**keys | yaml.safe_load("\n".join(lines)))["ok"], cure


def test_every_shape_checks_a_beam_in_its_strongest_grade():
    keys = {"lateral_support": "4 ft", "loads": [{"live": "2 kip", "at": "5 ft"}], "Fy": "50 ksi"}
    beam = designed(**keys).member
    for shape in shapes():
        checks = BeamResult(beam, shape, 1).checks
        assert checks["bending"].check.capacity.value <= 50_000 * shape.z_x / 1.67, shape
        assert ("web_crippling" in checks) != shape.kind.is_hollow, shape


def test_a_search_leaves_out_the_shapes_that_are_refused():
    beam = designed(size="auto", auto={"shape": "MC6"}, Fy="70 ksi").member
    tried = {shape.name for shape, _ in beam.material.stock(beam.auto, 1)}
    assert {shape.name for shape in shapes() if shape.name.startswith("MC6x")} - tried == {"MC6x15.3"}
