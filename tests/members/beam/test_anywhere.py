"""A point load that may be anywhere, against closed forms and against the same load typed at many places."""

import pytest
from pytest import approx

import beambook
from beambook.book.pages.member import member_document, subjects
from tests.book.books import in_memory
from tests.support.beams import checked, text

ANYWHERE = {"live": "900 lb", "at": "anywhere"}


def test_on_a_simple_span():
    beam = checked(loads=[ANYWHERE])
    assert (beam["values"]["M_max"], beam["values"]["V_max"]) == approx((900 * 144 / 4, 900), rel=2e-4)
    assert beam["values"]["V_reduced"] == approx(900 * (144 - 11.25) / 144)
    assert [support["max"] for support in beam["supports"]] == approx([900, 900])


@pytest.mark.parametrize(
    "keys",
    [
        {"span": [8, 13]},
        {"span": 10, "overhang": {"right": 3}, "lateral_support": None},
        {"span": [6, 9], "material": "steel", "size": "W8x10", "species": None, "grade": None},
    ],
)
def test_no_place_is_worse_by_more_than_half_a_percent(keys):
    others = [{"dead": "60 plf", "snow": "40 plf"}]
    moving = checked(**keys, loads=[*others, ANYWHERE])
    length = sum(moving["values"]["spans"]) + 36 * ("overhang" in keys)
    fixed = [checked(**keys, loads=[*others, ANYWHERE | {"at": f"{length * n / 61} in"}]) for n in range(62)]
    for name, check in moving["checks"].items():
        worst = max(beam["checks"][name]["ratio"] for beam in fixed if name in beam["checks"])
        assert 0.995 * worst <= check["ratio"] <= 1.06 * worst, name
    for number, support in enumerate(moving["supports"]):
        assert support["min"] == approx(min(beam["supports"][number]["min"] for beam in fixed), abs=0.005 * 900)


@pytest.mark.parametrize(("plf", "moment"), [(40, 900 * 144 / 4), (200, 200 / 12 * 144**2 / 8)])
def test_instead_takes_the_worse_of_the_two(plf, moment):
    beam = checked(loads=[{"live": f"{plf} plf"}, ANYWHERE | {"instead": True}])
    assert beam["values"]["M_max"] == approx(moment)
    assert beam["supports"][0]["by_type"]["live"]["max"] == approx(max(900, plf * 6.125))


def test_from_and_to_limit_where_it_goes():
    assert checked(loads=[ANYWHERE | {"to": "3 ft"}])["values"]["M_max"] == approx(900 * 36 * 108 / 144)


@pytest.mark.parametrize("load", [{"live": "40 plf"}, {"dead": "90 lb", "at": 3}])
def test_instead_needs_a_point_load_that_is_not_dead(load):
    with pytest.raises(beambook.InputError, match="`instead` is for"):
        checked(loads=[load | {"instead": True}])


def test_the_page_says_where_the_load_was():
    page = repr(member_document(next(subjects(in_memory({"b.yaml": text(loads=[{"dead": "9 plf"}, ANYWHERE])})))))
    assert "load 2 at 6\\'-0\"" in page and "anywhere" in page
