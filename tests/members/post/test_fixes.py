"""Sizing a post, and the cures of one that fails."""

from collections import Counter

import pytest

from tests.book.books import result_of
from tests.members.post.random_posts import random_post
from tests.support.fixes import applied, lines_of, promised_ratio
from tests.support.posts import BASE, GLULAM, PSL, STUDS, checked, designed, text

HEAVY = {"loads": [{"dead": "3000 lb", "live": "6000 lb"}]}
CALLOUT = {"material": None, "species": None, "grade": None}


def followed(keys):
    """The cures of a failing post, each of which is typed in and must do what it says."""
    failing = designed(**keys)
    assert not failing.ok
    cures = [fix.text for fix in failing.advice.fixes]
    for cure in cures:
        cured = designed(**applied(keys, cure))
        assert cured.ok and cured.ratio == pytest.approx(promised_ratio(cure), abs=0.011), (keys, cure)
    return [lines_of(cure) for cure in cures]


def test_every_cure_of_random_posts_passes_when_it_is_typed_in():
    cured_by, without = Counter(), 0
    for keys, _ in map(random_post, range(70)):
        if not designed(**keys).ok:
            cures = followed(keys)
            cured_by.update(key for cure in cures for key in cure)
            without += not cures
    assert cured_by.keys() >= {"size", "plies", "fastening", "bracing", "plate"}
    assert without <= 2


@pytest.mark.parametrize(
    ("keys", "cures"),
    [
        (HEAVY, [{"size": "4x8"}]),
        ({"loads": [{"live": "6000 lb"}]}, [{"size": "4x6"}, {"eccentricity": 0}]),
        (
            {"size": "(3) 2x4"},
            [{"fastening": "nailed"}, *({"bracing": {"weak": w}} for w in ("sheathed", "48 in")), {"size": "4x4"}],
        ),
        (
            {"size": "6x6", "plate": "Hem-Fir", "loads": [{"live": "13000 lb"}]},
            [{"plate": "Douglas Fir-Larch"}, {"plate": "none"}, {"size": "6x8"}],
        ),
        (HEAVY | CALLOUT | {"size": "4x4 HF No.2"}, [{"size": "6x8 HF No.2"}]),
        (HEAVY | {"size": "auto", "auto": {"max_depth": "4 in"}}, [{"size": "4x8"}]),
    ],
)
def test_the_cures_run_from_the_cheapest(keys, cures):
    assert followed(keys) == cures


@pytest.mark.parametrize(
    ("size", "closer"),
    [
        ({"size": "2x4", "spacing": "24 in"}, {"spacing": "16 in"}),
        (
            CALLOUT | {"size": "2x4 DF No.2 @ 24 in o.c.", "spacing": None},
            {"size": "2x4 DF No.2 @ 16 in o.c."},
        ),
    ],
)
def test_studs_may_be_set_closer(size, closer):
    assert followed(STUDS | size | {"loads": [{"live": "1600 plf"}]})[0] == closer


def test_bare_studs_that_sheathing_alone_will_not_save_are_offered_a_deeper_stud_with_it():
    keys = STUDS | {"size": "2x4", "height": "12 ft", "bracing": None, "loads": [{"live": "2000 plf"}]}
    assert followed(keys)[0] == {"size": "2x6", "bracing": {"weak": "sheathed"}}


def test_closer_studs_each_take_less_of_a_linked_row(tmp_path):
    joists = {"size": "4x16", "span": 12, "spacing": "16 in", "loads": [{"live": "260 psf"}]}
    keys = STUDS | {"size": "2x4", "loads": [{"reaction": "joists", "support": 1}]}
    files = {"joists.yaml": joists, "wide.yaml": text(**keys | {"spacing": 24}), "close.yaml": text(**keys)}
    close, wide = result_of(tmp_path, files)["posts"]
    assert lines_of(wide["cures"][0]) == {"spacing": "16 in"}
    assert promised_ratio(wide["cures"][0]) == pytest.approx(close["checks"]["compression"]["ratio"], abs=0.01)


def test_a_windy_wall_may_count_on_its_sheathing():
    keys = STUDS | {"size": "2x4", "side_loads": [{"wind": "105 psf"}], "deflection": {"live": "none"}}
    assert followed(keys | {"loads": [{"dead": "100 plf"}]})[0] == {"wall_stud_factor": True}


def test_a_solid_post_is_not_offered_with_the_keys_of_plies():
    keys = HEAVY | {"size": "(3) 2x4", "fastening": "nailed", "repetitive": True}
    assert {"size": "4x8"} in followed(keys)
    assert any("take out `fastening` and `repetitive`" in fix.text for fix in designed(**keys).advice.fixes)


def test_the_reason_gives_the_load_that_it_can_take():
    keys = {"species": "Hem-Fir", "height": 9.42, "loads": [{"dead": "1434 lb", "live": "3163 lb"}]}
    assert (
        designed(**keys).advice.reason
        == "It fails in combined (1.39). Under D + L it carries 4597 lb, and can take 3300 lb."
    )


def test_with_no_cure_it_says_what_to_try():
    (cure,) = checked(loads=[{"dead": "900000 lb"}])["cures"]
    assert cure.endswith("Check the loads and their units, brace it, or share its load.")


@pytest.mark.parametrize(
    "keys", [{}, STUDS, PSL, GLULAM, {"plies": 3, "fastening": "nailed"}, {"auto": {"max_ratio": 0.5}}]
)
@pytest.mark.parametrize("pounds", [2500, 7000])
def test_a_search_gives_the_lightest_section_that_passes(keys, pounds):
    keys = keys | {"size": "auto", "loads": [{"live": f"{pounds} lb"}]}
    design, most = designed(**keys), keys.get("auto", {}).get("max_ratio", 1)
    assert design.ok and design.ratio <= most
    options = list(design.passing())
    assert options[0].weight == min(option.weight for option in options) == design.values()["self_weight"]
    assert designed(**keys | {"size": design.size, "auto": None}).ratio == design.ratio
    for rejected in design.rejected:
        assert designed(**keys | {"size": rejected.size, "auto": None}).ratio > most


def test_a_search_keeps_to_stout_posts_and_to_thin_studs():
    light = {"size": "auto", "height": 3, "loads": [{"dead": "100 lb"}]}
    assert [designed(**keys | light).size for keys in (BASE, STUDS)] == ["4x4", "2x4"]


def test_a_search_that_finds_nothing_is_ng_though_the_closest_passes():
    design = designed(size="auto", auto={"max_depth": "4 in", "max_ratio": 0.2})
    assert (design.ok, design.size, design.ratio < 1) == (False, "4x4", True)
    assert "This is the closest." in design.warnings[0]
