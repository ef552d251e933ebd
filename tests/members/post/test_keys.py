"""What a post's file may say, and what it is told when it says something else."""

import pytest
from pytest import approx

from beambook import InputError
from tests.book.books import errors_of, result_of
from tests.support.posts import GLULAM, PSL, STUDS, checked, designed, text, working

WIND = [{"wind": "20 plf"}]
OWN = {"Fb": 900, "Fv": 180, "Fc_perp": 625, "E": 1.6e6, "Emin": 580_000, "G": 0.5, "size_factor": 1}
LVL = PSL | {"material": "lvl", "grade": "Microllam 1.9E", "size": "3.5x5.5"}


@pytest.mark.parametrize(
    ("keys", "told"),
    [
        ({"height": None}, "`height` is missing"),
        ({"loads": None}, "`loads` is missing"),
        ({"span": 8}, "`span` is a key of a beam, not of a post"),
        ({"size": "6x4"}, "use `direction: weak`"),
        ({"orientation": "flat"}, "`orientation` is a key of a beam"),
        ({"size": "2x6 DF No.2 flat"}, "`orientation`"),
        ({"loads": [{"dead": "100 plf"}]}, "not one of a row of studs"),
        ({"loads": [{"dead": "100 lb", "at": 2}]}, "acts along the axis"),
        ({"loads": [{"dead": "100 lb", "direction": "weak"}]}, "direction"),
        ({"side_loads": [{"wind": "100 lb", "at": 9}]}, "off the post"),
        ({"side_loads": [{"wind": "20 psf"}]}, "tributary `width`"),
        ({"side_loads": [{"reaction": "b", "at": 2}]}, "belongs in `loads`"),
        ({"side_loads": WIND, "Ke": 2.1}, "as a cantilever is not covered"),
        ({"side_loads": WIND, "deflection": {"overhang": "strict"}}, "A post has no `overhang`"),
        ({"side_loads": [{"live": "200 lb", "at": "end"}]}, "as in a guard, is not covered"),
        ({"Ke": 0.1}, "`Ke`"),
        ({"bracing": {"strong": "sheathed"}}, "which is its weak axis"),
        ({"bracing": {"weak": "blocked"}}, "a length between braces"),
        ({"eccentricity": 0.5}, "could be a length or a part of the side"),
        ({"eccentricity": "7/6"}, "more than the whole side"),
        ({"eccentricity": "5 ft"}, "Check the unit"),
        ({"fastening": "nailed"}, "the post has one"),
        ({"size": "(6) 2x6", "fastening": "bolted"}, "2 to 5 plies"),
        ({"size": "(5) 2x6", "fastening": "nailed"}, "Write `bolted`"),
        (LVL | {"size": "(2) 1.25x5.5", "fastening": "nailed"}, "at least 1.5 in thick"),
        ({"repetitive": True}, "`repetitive` is for studs"),
        (STUDS | {"wall_stud_factor": True}, "wind in `side_loads`"),
        (STUDS | {"wall_stud_factor": True, "side_loads": WIND, "spacing": "32 in"}, "24 in or less"),
        (STUDS | {"wall_stud_factor": True, "side_loads": WIND, "bracing": None}, "sheathed"),
        (STUDS | {"wall_stud_factor": True, "side_loads": WIND, "size": "4x6"}, "from 2x4 to 2x12"),
        ({"values": OWN}, "need `Fc` too"),
        ({"values": OWN | {"Fc": 1350}, "loads": [{"wind_up": "900 lb"}]}, "needs an Ft"),
        (LVL | {"loads": [{"wind_up": "900 lb"}]}, "needs an Ft"),
        (LVL | {"side_loads": [{"wind": "20 plf", "direction": "weak"}]}, "No flatwise Fv"),
        (LVL | {"grade": "GP Lam 2.0E"}, "no listed values as a post"),
        (GLULAM | {"grade": "Combination 99"}, "a listed column combination"),
        (GLULAM | {"species": "Southern Pine"}, "is Douglas Fir-Larch, not"),
    ],
)
def test_a_refusal_says_why(keys, told):
    with pytest.raises(InputError) as error:
        checked(**keys)
    assert told in str(error.value)


@pytest.mark.parametrize(
    ("keys", "told"),
    [
        ({"height": 96}, "were inches meant?"),
        ({"height": "8 in"}, "Were feet meant?"),
        ({"bracing": {"weak": 12}}, "more than the height"),
        ({"bracing": {"weak": "4 in"}}, "only 4 in apart"),
        ({"loads": [{"dead": "4 lb"}]}, "Were kips meant?"),
        ({"side_loads": [{"wind": "20 psf", "width": "4 in"}]}, "only 4 in"),
        ({"deflection": {"live": "L/240"}}, "it has no effect"),
        ({"side_loads": [{"live": "200 lb", "at": 7.5}]}, "near the top"),
        ({"load_duration": 1.6}, "raises the duration factor"),
        ({"code": "IBC 2024", "loads": [{"snow": "900 lb"}]}, "strength level"),
        ({"code": "IBC 2024", "side_loads": [{"snow": "20 plf"}]}, "strength level"),
    ],
)
def test_a_likely_slip_is_warned_of(keys, told):
    assert told in " ".join(checked(**keys)["warnings"])


@pytest.mark.parametrize("keys", [{}, STUDS | {"side_loads": [{"wind": "20 psf"}]}, GLULAM])
def test_a_usual_post_has_no_warning(keys):
    assert checked(**keys)["warnings"] == []


@pytest.mark.parametrize(
    ("keys", "tried"),
    [
        ({}, [{"strong": 5.5 / 6}, {"weak": 3.5 / 6}]),
        ({"eccentricity": "d/4"}, [{"strong": 5.5 / 4}, {"weak": 3.5 / 4}]),
        ({"eccentricity": "1/2 in"}, [{"strong": 0.5}, {"weak": 0.5}]),
        ({"eccentricity": {"weak": "1/6", "strong": "2 in"}}, [{"strong": 2, "weak": 3.5 / 6}]),
        ({"eccentricity": "none"}, [{}]),
        ({"size": "(3) 2x6"}, [{"strong": 5.5 / 6}]),
        (STUDS, [{}]),
        (STUDS | {"eccentricity": "1 in"}, [{"strong": 1}]),
    ],
)
def test_the_eccentricities_that_are_tried(keys, tried):
    offsets = designed(**{"size": "4x6"} | keys).result.trial.offsets
    assert [{axis: given.value for axis, given in one.items()} for one in offsets] == [approx(one) for one in tried]


def test_a_stud_takes_one_spacing_of_each_load_on_the_wall():
    loads = [{"dead": "300 plf"}, {"snow": "30 psf", "width": 12}, {"live": "100 lb"}]
    design = designed(**STUDS, loads=loads, side_loads=[{"wind": "30 psf"}])
    assert [ends.most for ends in design.supports[0].by_type.values()] == approx([400, 100, 480])
    assert working(design, "bending")["M_1"] == approx(0.6 * 40 * 8**2 / 8 * 12)


def test_a_post_passes_over_the_defaults_of_beams_and_footings(tmp_path):
    defaults = "size: (2) 2x10\nbearing: 3 in\nlateral_support: braced\nrepetitive: true\nsoil: 2000 psf\nplate: HF\n"
    result = result_of(tmp_path, {"_defaults.yaml": defaults, "post.yaml": text()})
    (post,) = result["posts"]
    assert (errors_of(result), post["plies"], post["checks"]["plate"]["capacity"]) == ([], 1, 405)


def test_wind_on_the_roof_alone_gives_a_stud_no_wall_stud_factor(tmp_path):
    stud = text(**STUDS, loads=[{"wind_down": "100 plf"}], side_loads=[{"dead": "10 psf"}])
    (post,) = result_of(tmp_path, {"_defaults.yaml": "wall_stud_factor: true", "a.yaml": stud})["posts"]
    assert post["ok"] and not any("blocked wood structural panels" in need for need in post["requirements"])


def test_a_default_wall_stud_factor_or_fastening_reaches_only_the_posts_it_fits(tmp_path):
    files = {
        "_defaults.yaml": "wall_stud_factor: true\nfastening: nailed",
        "a.yaml": text(side_loads=WIND),
        "b.yaml": text(**STUDS, side_loads=WIND),
    }
    assert [post["checks"]["bending"]["factors"]["Cr"] for post in result_of(tmp_path, files)["posts"]] == [1, 1.35]


def test_a_default_that_sheathes_a_lone_post_or_drops_its_weight_is_warned_of(tmp_path):
    files = {"_defaults.yaml": "bracing: {weak: sheathed}\nself_weight: false", "post.yaml": text(self_weight=None)}
    sheathed, weightless, passed_over = result_of(tmp_path, files)["posts"][0]["warnings"]
    assert "it is not a stud" in sheathed and "leaves out its weight" in weightless
    assert "checked without it" in passed_over
