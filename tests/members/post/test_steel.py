"""Posts of pipe and HSS, from the file to the page."""

import math

import pytest
from pytest import approx

from beambook import InputError
from beambook.document.drawing import Picture
from tests.book.books import errors_of, result_of
from tests.members.beam.test_substitutions import key_in_all
from tests.members.post.test_fixes import followed
from tests.members.post.test_page import page
from tests.support.documents import facts, of_type
from tests.support.posts import STEEL, allowable, checked, designed, text

WIND = [{"wind": "80 plf"}, {"wind": "30 plf", "direction": "weak"}]


def test_a_pipe_is_checked_in_pounds_with_no_load_duration():
    """By AISC 360 E3, with A = 2.07, r = 1.17 and Fy = 35 ksi, it takes 30.7 kips at 8 ft."""
    for kind in ("dead", "snow"):
        check = checked(**STEEL, eccentricity=0, loads=[{kind: "10000 lb"}])["checks"]["compression"]
        assert (check["unit"], check["capacity"]) == ("lb", approx(30_700, abs=50))


def test_the_default_eccentricity_is_a_sixth_of_its_diameter():
    assert allowable(**STEEL) == allowable(**STEEL, eccentricity=f"{3.5 / 6} in")
    assert allowable(**STEEL, eccentricity="1 in") == approx(16_600, abs=50)


def test_side_load_is_checked_as_on_a_beam():
    """Pipe 3 Std: Z = 2.19 and I = 2.85."""
    checks = checked(**STEEL, side_loads=WIND[:1])["checks"]
    assert checks["bending"]["ratio"] == approx(48 * 8**2 * 1.5 / (35_000 * 2.19 / 1.67))
    assert checks["deflection_live"]["demand"] == approx(5 * 0.42 * 80 / 12 * 96**4 / (384 * 29e6 * 2.85))


@pytest.mark.parametrize(
    ("keys", "told"),
    [
        ({"size": "W8x10"}, "A steel post is a pipe or an HSS"),
        ({"size": "auto", "material": "steel", "auto": {"shape": "W"}}, "A steel post is a pipe or an HSS"),
        ({"size": "auto", "material": "steel", "auto": {"max_depth": "2 in"}}, "Widen them"),
        ({"plate": "Hem-Fir"}, "stands on a base plate"),
        ({"fastening": "nailed"}, "does not apply to steel"),
        ({"size": "(2) Pipe3STD"}, "does not apply to steel"),
    ],
)
def test_a_refusal_says_why(keys, told):
    with pytest.raises(InputError, match=told):
        checked(**STEEL | keys)


def test_it_passes_over_the_defaults_of_wood_and_stands_on_the_square_of_its_area(tmp_path):
    files = {
        "_defaults.yaml": "material: sawn\nspecies: HF\ngrade: No.2\nplate: HF\nfastening: nailed\nwet: true",
        "post.yaml": text(**STEEL, self_weight=None),
        "pad.yaml": "type: footing\nsize: auto\nloads: [{reaction: post}]",
    }
    result = result_of(tmp_path, files)
    pad = result["footings"][0]["values"]
    assert errors_of(result) == [] and "plate" not in result["posts"][0]["checks"]
    assert pad["post"] == approx([3.5 * math.sqrt(math.pi) / 2] * 2)
    assert pad["by_type"]["dead"]["max"] == approx(1000 + 8 * 7.58)


@pytest.mark.parametrize(("bounds", "kind"), [(None, "Pipe"), ({"shape": "HSS"}, "HSS"), ({"shape": "HSS5"}, "HSS5x5")])
def test_a_search_gives_the_lightest_that_passes(bounds, kind):
    design = designed(**STEEL | {"material": "steel", "size": "auto"}, auto=bounds, loads=[{"live": "30000 lb"}])
    assert design.ok and design.size.startswith(kind)
    assert all(option.ratio > 1 for option in design.rejected)
    assert min(option.weight for option in design.passing()) == design.values()["self_weight"]


def test_its_cures_are_the_lightest_of_its_kind_a_thicker_wall_and_a_centered_load():
    cures = followed(STEEL | {"loads": [{"live": "24000 lb"}]})
    assert cures == [{"size": "Pipe3-1/2STD"}, {"size": "Pipe3XS"}, {"eccentricity": 0}]


@pytest.mark.parametrize("size", ["Pipe3STD", "HSS6x3x1/8", "HSS4x4x1/4", "HSS5x0.250"])
@pytest.mark.parametrize("load", ["9000 lb", "200000 lb"])
def test_its_page_has_working_that_keys_in(tmp_path, size, load):
    loads = [{"dead": "500 lb", "snow": load, "wind_up": "3000 lb"}]
    document = page(tmp_path, **STEEL | {"size": size}, loads=loads, side_loads=WIND)
    assert key_in_all(document) >= {"P", "P_c", "T_c", "M_1"}
    assert "AISC 360" in facts(document.blocks)["Code"]
    assert "<rect" in of_type(document.blocks, Picture)[0].svg
