"""Wall lines on the load path: gravity links that resist, and wall ends that land on other members."""

from pathlib import Path

import pytest
from pytest import approx

from beambook.book.book import read_books
from beambook.publish.data import result_json
from beambook.standards.asce7.load_types import LoadType
from tests.book.books import in_memory
from tests.members.lateral.houses import TWO_STORIES, files_of, refusal_of, shaken, sheets_of, wall_of

ARM = 10 - 6.4 / 12
TO_THE_END = 5 + 1.5 / 12  # half of the rafter's span, and the half of its bearing beyond that
OFFSET = {"M": {"x": 10, "walls": {"upper": ["5 to 15"]}}}
COUPLE = 2000 * 8 / ARM
WALL = {"reaction": "lateral/M", "story": "upper", "wall": 1}
RAFTER = {
    "size": "2x10 DF-L No.2",
    "span": "10 ft",
    "spacing": "24 in",
    "bearing": "3 in",
    "self_weight": False,
    "lateral_support": "braced",
}


def beam(*loads, **keys):
    return {"size": "W8x31", "span": "20 ft", "bearing": "4 in", "self_weight": False, "loads": list(loads)} | keys


def test_a_gravity_link_resists_and_leaves_its_reaction_open():
    rafter = RAFTER | {"loads": [{"dead": "15 psf", "dead_min": "10 psf", "snow": "25 psf"}]}
    lines = {"A": {"y": 0, "walls": ["0 to 10"], "loads": [{"reaction": "R1", "support": "left"}]}}
    book = in_memory(files_of(lines, others={"R1": rafter}))
    assert wall_of(book.entries["lateral/A"].sheet)["T"] == approx(12000 / ARM - 0.6 * 10 * TO_THE_END * 5)
    assert [(each.id, each.support) for each in book.open_reactions] == [("R1", 1), ("R1", 2)]


def test_a_wide_row_is_spread_along_the_wall():
    truss = RAFTER | {"spacing": "48 in", "loads": [{"dead": "10 psf"}]}
    lines = {"A": {"y": 0, "walls": ["0 to 10"], "loads": [{"reaction": "T1", "support": "left"}]}}
    assert wall_of(sheets_of(lines, others={"T1": truss})["A"])["T"] == approx(12000 / ARM - 0.6 * 10 * TO_THE_END * 5)


def test_a_wall_end_over_nothing_is_an_open_reaction_and_a_warning():
    book = in_memory(files_of(OFFSET, stories=TWO_STORIES))
    assert [(each.id, each.most, each.least) for each in book.open_reactions] == [
        ("lateral/M", approx(0.6 * COUPLE), approx(-0.6 * COUPLE))
    ] * 2
    assert "The first end of wall 1 in upper, 1014 lb, rests on nothing" in book.entries["lateral/M"].sheet.warnings[0]
    assert book.ok and not in_memory(files_of(OFFSET, stories=TWO_STORIES, project={"load_path": "complete"})).ok


@pytest.mark.parametrize(
    ("below", "count"),
    [
        (["0 to 10"], 0),
        (["0 to 10.2"], 0),
        (["0 to 9.5"], 1),
        ([{"from": 0, "to": 20, "method": "perforated", "openings": [{"from": 8, "to": 12, "height": 4}]}], 1),
        ("by others", 2),
    ],
)
def test_what_an_end_may_land_on(below, count):
    lines = {"A": {"y": 0, "walls": {"upper": ["0 to 10"], "main": below}}}
    assert len(in_memory(files_of(lines, stories=TWO_STORIES)).open_reactions) == count


def test_an_end_inside_a_wall_that_stands_on_nothing_is_open_too():
    stories = TWO_STORIES | {"crawl": TWO_STORIES["main"] | {"height": 3}}
    lines = {"M": {"x": 10, "walls": {"upper": ["5 to 15"], "main": ["0 to 20"]}}}
    assert len(in_memory(files_of(lines, stories=stories)).open_reactions) == 4


def test_rests_on_closes_an_end():
    lines = {"M": OFFSET["M"] | {"rests_on": "steel frame by others"}}
    book = in_memory(files_of(lines, stories=TWO_STORIES))
    assert not book.open_reactions
    assert "for up to 1690 lb of wind load" in book.entries["lateral/M"].sheet.requirements[-1].text


@pytest.mark.parametrize("size", ["W8x31", "auto"])
def test_a_wall_on_a_beam_is_a_couple_that_reverses_as_one(size):
    others = {"B1": beam(WALL | {"at": "4 ft"}, size=size, material="steel")}
    book = in_memory(files_of(OFFSET, stories=TWO_STORIES, others=others))
    design = book.entries["B1"].design
    assert [(support.least, support.most) for support in design.supports] == [approx((-0.3 * COUPLE, 0.3 * COUPLE))] * 2
    assert design.checks["bending"].check.demand.value == approx(0.6 * COUPLE / 2 * 72)
    assert {each.id for each in book.open_reactions} == {"B1"}


def test_a_beam_and_its_post_take_overstrength_and_the_soil_does_not():
    post = {
        "type": "post",
        "size": "6x6 DF-L No.1",
        "height": "9 ft",
        "self_weight": False,
        "loads": [{"reaction": "B1", "support": "each"}],
    }
    pad = {"type": "footing", "size": "48x48x18", "loads": [{"reaction": "P1"}]}
    sheets = sheets_of(
        OFFSET, others={"B1": beam(WALL | {"at": "4 ft"}), "P1": post, "F1": pad}, **shaken(stories=TWO_STORIES)
    )
    assert [sheets[name].supports[0].most for name in ("B1", "P1")] == approx([0.7 * 3 * COUPLE / 2] * 2)
    assert sheets["F1"].load == approx(0.7 * 1.3 * COUPLE / 2)


def test_the_walls_of_two_lines_never_offset_each_other():
    lines = OFFSET | {"N": {"x": 30, "walls": {"upper": ["5 to 15"]}}}
    loads = (WALL | {"at": "0 ft"}, WALL | {"reaction": "lateral/N", "at": "10 ft"})
    design = sheets_of(lines, others={"B1": beam(*loads)}, **shaken(stories=TWO_STORIES))["B1"]
    couple = 1500 * 8 / ARM
    assert design.checks["bending"].check.demand.value == approx(0.7 * 3 * 2 * couple * 240 / 4)


def test_a_post_takes_one_end_either_way():
    post = {
        "type": "post",
        "size": "6x6 DF-L No.1",
        "height": "9 ft",
        "self_weight": False,
        "loads": [WALL | {"end": "last"}],
    }
    book = in_memory(files_of(OFFSET, stories=TWO_STORIES, others={"P1": post}))
    forces = book.entries["P1"].sheet.supports[0].by_type
    assert (forces[LoadType.WIND_DOWN].most, forces[LoadType.WIND_UP].least) == approx((COUPLE, -COUPLE))
    assert ("lateral/M", 1) in [each[:2] for each in book.open_reactions] and ("lateral/M", 2) not in [
        each[:2] for each in book.open_reactions
    ]


@pytest.mark.parametrize(
    ("load", "told"),
    [
        (WALL | {"at": "12 ft"}, "last end is off the beam, at 22 ft"),
        (WALL, "a wall's ends are point loads"),
        (WALL | {"wall": 2, "at": 1}, "give the `wall`, from 1 to 1"),
        (WALL | {"story": "main", "at": 1}, "no wall in `main`"),
        (WALL | {"reaction": "lateral/Z", "at": 1}, "lateral has no `Z`"),
        (WALL | {"reaction": "lateral", "at": 1}, "Name one of its parts, like `lateral/A`"),
        ({"reaction": "lateral/M", "at": 1}, "name the wall"),
        (WALL | {"support": 1, "at": 1}, "has no `support`"),
        (WALL | {"at": "anywhere"}, "has one place"),
        ({"dead": "50 plf", "end": "last"}, "goes only with a `reaction` from a wall line"),
    ],
)
def test_a_link_with_a_slip(load, told):
    assert told in refusal_of(OFFSET, stories=TWO_STORIES, others={"B1": beam(load)})


def test_a_post_cannot_take_a_whole_wall():
    post = {"type": "post", "size": "6x6 DF-L No.1", "height": "9 ft", "loads": [WALL]}
    assert "Add `end: first`" in refusal_of(OFFSET, stories=TWO_STORIES, others={"P1": post})


def test_the_house_with_an_ell_reaches_the_soil():
    (book,) = read_books([Path(__file__).with_name("ell_house")])
    result = result_json([book])
    assert (result["ok"], result["open_reactions"], book.warnings) == (True, [], ())
    assert len(result["wall_lines"]) == 7 and len(result["diaphragms"]) == 3
    couple = book.entries["lateral/1.5"].sheet.supports[0].by_type[LoadType.SEISMIC].most
    assert book.entries["F1"].sheet.values()["by_type"]["seismic"]["max"] == approx(couple * 10 / 14)
