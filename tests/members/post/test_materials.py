"""The values that each kind of wood takes as a post, against its published table."""

import pytest
from pytest import approx

from beambook.materials.families import listing
from tests.support.posts import GLULAM, PSL, STUDS, checked, designed, working

OWN = {"Fb": 2000, "Fb_neg": 1500, "Fv": 200, "Fc": 1600, "Ft": 900, "Fc_perp": 600, "E": 1.7e6, "Emin": 9e5, "G": 0.5}
LIFTED = {"loads": [{"live": "-1000 lb"}], "eccentricity": 0}


def bent(direction, **keys):
    design = designed(**keys, side_loads=[{"live": "20 plf", "direction": direction}])
    return {name: working(design, name) for name in ("compression", "bending", "shear")}


@pytest.mark.parametrize(
    ("size", "fc", "fby", "fvy"),
    [("2.5x3", 1600, 1300, 0.84 * 230), ("3.125x4.5", 1600, 1600, 0.95 * 230), ("3.125x6", 1950, 1800, 230)],
)
def test_column_glulam_goes_by_its_count_of_laminations(size, fc, fby, fvy):
    figures = bent("weak", **GLULAM | {"size": size})
    assert figures["compression"]["F_c*"] == fc
    assert figures["bending"]["capacity"] == approx(fby * figures["bending"]["C_fu"])
    assert figures["shear"]["capacity"] == approx(fvy)


@pytest.mark.parametrize(("depth", "fbx"), [(15, 1700), (16.5, 0.88 * 1700)])
def test_column_glulam_is_weaker_past_15_in_deep_and_takes_a_volume_factor(depth, fbx):
    keys = GLULAM | {"size": f"8.75x{depth}", "height": 30, "bracing": {"weak": "sheathed"}}
    volume = (21 / 30 * 12 / depth * 5.125 / 8.75) ** 0.1
    assert bent("strong", **keys)["bending"]["capacity"] == approx(fbx * volume)


def test_under_uplift_one_face_takes_the_volume_factor_and_the_other_the_stability_factor():
    keys = GLULAM | {"size": "5.125x15", "height": 21, "side_loads": [{"live": "500 plf"}], "eccentricity": 0}
    fb, volume = 500 * 21**2 * 1.5 / (5.125 * 15**2 / 6), (12 / 15) ** 0.1
    pulled = working(designed(**keys, loads=[{"dead": "-30000 lb"}]), "combined")
    assert pulled["Σ_t"] == approx(30_000 / 76.875 / 1250 + fb / (1700 * volume))
    barely = working(designed(**keys, loads=[{"dead": "-100 lb"}]), "combined")
    assert barely["Σ_c"] == approx((fb - 100 / 76.875) / (1700 * barely["C_L"]))


def test_a_beams_layup_takes_its_weaker_face_and_its_weak_emin():
    keys = GLULAM | {"grade": "24F-V4 DF/DF", "bracing": {"weak": "braced"}}
    strong, weak = bent("strong", **keys), bent("weak", **keys)
    assert (strong["compression"]["F_c*"], strong["compression"]["E_min'"]) == (1650, 850_000)
    assert (strong["bending"]["capacity"], weak["shear"]["capacity"]) == (1850, 230)
    assert weak["bending"]["capacity"] == approx(1450 * (12 / 5.125) ** (1 / 9))


@pytest.mark.parametrize("callout", ["5-1/8x6 glulam Comb. 2", "GLB 5.125x6 Combination 2 DF", "5.125x6 Combo No. 2"])
def test_a_column_combination_in_a_callout(callout):
    assert designed(size=callout, material=None, species=None, grade=None).callout == "5.125x6 Combination 2 DF glulam"


def test_composite_lumber_takes_its_lower_fb_and_gains_nothing_from_being_shallow():
    lsl = {"material": "lsl", "species": None, "grade": "TimberStrand 1.3E", "size": "3.5x3.5"}
    for direction in ("strong", "weak"):
        figures = bent(direction, **lsl)
        assert (figures["bending"]["capacity"], figures["shear"]["capacity"]) == (1700, 150)
    assert bent("strong", **lsl | {"size": "1.5x5.5"})["shear"]["capacity"] == 425


@pytest.mark.parametrize(("feet", "factor"), [(3, 1), (16, 0.25**0.125)])
def test_a_long_piece_of_versa_lam_is_weaker_in_tension(feet, factor):
    keys = {"material": "lvl", "species": None, "grade": "Versa-Lam 1.8E 2650", "size": "5.25x5.25", "height": feet}
    assert working(designed(**keys, **LIFTED), "tension")["capacity"] == approx(1500 * factor)


def test_the_engineers_own_values_hold_about_both_axes_with_the_lower_fb():
    keys = PSL | {"grade": None, "values": OWN}
    for direction in ("strong", "weak"):
        figures = bent(direction, **keys)
        assert [figures["compression"]["F_c*"], *(figures[c]["capacity"] for c in ("bending", "shear"))] == [
            1600,
            1500,
            200,
        ]
    assert working(designed(**keys, **LIFTED), "tension")["capacity"] == approx(900 * 0.5**0.125)


@pytest.mark.parametrize(
    ("size", "factor"), [("2x4", 1.5), ("2x6", 1.35), ("2x8", 1.25), ("2x10", 1.2), ("2x12", 1.15)]
)
def test_the_wall_stud_factor_is_for_wind_alone(size, factor):
    keys = STUDS | {
        "size": size,
        "wall_stud_factor": True,
        "height": 6,
        "side_loads": [{"wind": "20 psf", "live": "5 psf"}],
    }
    design = designed(**keys)
    assert [working(design, "bending", case)["C_r"] for case in ("D + 0.6W", "D + L")] == [factor, 1.15]
    assert any("blocked wood structural panels" in need.text for need in design.requirements)


def test_a_very_thin_piece_may_be_too_slender_in_bending_alone():
    keys = PSL | {"grade": None, "values": OWN, "size": "1x40", "height": "48 in", "loads": [{"dead": "10 lb"}]}
    slenderness = designed(**keys).checks["slenderness"]
    assert (slenderness.place, slenderness.ratio) == ("in bending", approx((2.06 * 48 * 40) ** 0.5 / 50))


@pytest.mark.parametrize(("share", "is_needed"), [(0.74, False), (0.76, True)])
def test_end_grain_beyond_three_quarters_of_its_value_needs_steel_plates(share, is_needed):
    result = checked(height=2, eccentricity=0, loads=[{"live": f"{share * 1725 * 12.25} lb"}])
    assert result["ok"] and any("steel plate" in need for need in result["requirements"]) == is_needed


@pytest.mark.parametrize(
    ("size", "fastening", "told"),
    [
        ("(2) 2x4", "nailed", "10d common nails @ 9 in o.c., driven from alternate sides: one row, staggered, 3/4"),
        ("(3) 2x6", "nailed", "30d common nails @ 9 in o.c., driven from alternate sides: 2 rows 2-1/8 to 4-1/8"),
        ("(3) 2x6", "nailed", "starting 3-1/8 to 3-5/8 in from each end (NDS 15.3.3)"),
        (
            "(5) 2x6",
            "bolted",
            "1/2 in bolts @ 9 in o.c., with washers, drawn tight: 2 rows 3/4 to 5 in apart, 3/4 to 5",
        ),
        ("(5) 2x6", "bolted", "starting 3-1/2 to 4-1/8 in from each end (NDS 15.3.4)"),
    ],
)
def test_fastened_plies_require_the_standards_pattern(size, fastening, told):
    assert told in " ".join(checked(size=size, fastening=fastening, loads=[{"dead": "500 lb"}])["requirements"])


def test_the_column_combinations_are_listed_and_each_one_checks_a_post():
    ((_, rows),) = listing("combination")
    assert ("Combination 2 DF", "1950", "1250", "1700", "1800", "1600000", "850000", "K V") in rows and len(rows) == 30
    for name, fc, *_ in rows:
        assert working(designed(**GLULAM | {"grade": name}), "compression")["F_c*"] == float(fc)


@pytest.mark.parametrize(("species", "fc"), [("Hem-Fir", 725), ("Douglas Fir-Larch", 0.8 * 775)])
def test_wet_lumber_keeps_its_fc_only_up_to_750_psi(species, fc):
    """Table 4A's footnote, on No.3 of a width whose size factor is 1."""
    design = designed(species=species, grade="No.3", size="4x10", wet=True)
    assert working(design, "compression", "D + L")["F_c*"] == approx(fc)


@pytest.mark.parametrize(("keys", "times"), [({"height": 4}, 1.80), ({"height": 8, "bracing": {"weak": 4}}, 2.06)])
def test_the_row_for_a_center_load_is_only_for_a_post_with_no_brace(keys, times):
    """Table 3.3.3, with ℓu/d under 7."""
    design = designed(**keys, size="2x8", eccentricity=0, side_loads=[{"live": "200 lb", "at": "mid"}])
    assert working(design, "bending")["ℓ_e"] == approx(times * 48)


@pytest.mark.parametrize(("inches", "may_stand_alone"), [(75, True), (76, False)])
def test_one_ply_is_a_floor_on_the_stack_only_within_a_slenderness_of_50(inches, may_stand_alone):
    design = designed(size="(2) 2x4", fastening="nailed", height=f"{inches} in")
    assert ("C_P2,ply" in working(design, "compression")) == may_stand_alone
