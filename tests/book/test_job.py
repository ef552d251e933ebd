"""What the project file says once: named loads, the code and confirmed rows. Links by mark."""

import math

import pytest

from beambook.book.book import read_book
from beambook.book.memo import Memo
from beambook.book.source.locate import locate
from tests.book.books import book_of, carrying, errors_of, result_of, verdicts_of
from tests.support.beams import GLULAM, by_id, write

PROJECT = """\
loads:
  roof: {dead: {Shingles: 3 psf, Framing: 9 psf}, snow: 25 psf, pitch: 9/12}
  floor: {dead: 12 psf, live: 40 psf}
"""
HOUSE = {
    "_project.yaml": PROJECT,
    "roof/rafter.yaml": {"mark": "R1", "spacing": 24, "loads": ["roof"]},
    "roof/ridge.yaml": {"mark": "RB1", "loads": [{"reaction": "R1", "support": "right"}]},
    "roof/header.yaml": {"loads": [{"load": "Roof", "trib": "14/2 + 2"}]},
    "floor/beam.yaml": {"loads": [{"reaction": "rb1", "support": "left", "at": "mid"}]},
    "floor/joist.yaml": {"spacing": 16, "loads": ["floor"]},
    "floor/girder.yaml": {"loads": [{"reaction": "joist", "support": 1}]},
    "floor/own-snow.yaml": {"loads": [{"snow": "25 psf", "trib": 2}]},
}
UNDER_THE_ROOF = {"roof/rafter", "roof/ridge", "roof/header", "floor/beam"}


def test_one_edit_to_the_snow_reaches_every_member_under_it_and_no_other(tmp_path):
    """With one memo, as under `mkdocs serve`."""
    memo, (place,) = Memo(), locate([write(tmp_path / "beams", HOUSE)])
    before = read_book(place, memo)
    write(tmp_path / "beams", {"_project.yaml": PROJECT.replace("25 psf", "50 psf")})
    after = read_book(place, memo)
    assert len(after.designs) == 7
    assert {
        key for key, entry in after.entries.items() if entry.design is not before.entries[key].design
    } == UNDER_THE_ROOF
    for key in UNDER_THE_ROOF:
        old, new = (book.entries[key].design.supports[0].by_type for book in (before, after))
        assert (new["snow"].most, new["dead"].most) == pytest.approx((2 * old["snow"].most, old["dead"].most))


def test_a_take_off_is_summed_and_put_on_plan_and_all_of_it_is_told(tmp_path):
    (load,) = book_of(tmp_path, HOUSE).entries["roof/header"].design.member.loads
    assert [amount.first * 12 for amount in load.amounts] == pytest.approx([12 * 9 / math.cos(math.atan(0.75)), 25 * 9])
    assert load.typed == "roof: dead 12 psf on a 9:12 slope (× 1.25), snow 25 psf, over a width of 14/2 + 2 = 9 ft"


def test_an_entrys_pitch_replaces_the_named_loads(tmp_path):
    files = {"_project.yaml": PROJECT, "a.yaml": {"loads": [{"load": "roof", "trib": 1, "pitch": 0}]}}
    assert book_of(tmp_path, files).designs[0].member.loads[0].amounts[0].first == pytest.approx(1)


@pytest.mark.parametrize(
    ("entry", "words"),
    [
        ({"load": "flor", "trib": 2}, "Did you mean `floor`? The names are: roof, floor."),
        ({"load": "floor", "dead": "5 psf", "trib": 2}, "add to it or replace it"),
        ({"load": "floor"}, "needs its tributary `width`"),
        ({"load": "floor", "trib": 2, "at": 3}, "give the joist its `spacing`"),
        ({"dead": "9 psf", "trib": [0, 0]}, "more than zero"),
        ({"dead": ["0 psf", "9 psf"], "trib": [0, 8]}, "curved"),
        ({"dead": "9 psf", "trib": "6 to 18 in"}, "Add its unit"),
        ({"snow": "9 plf", "pitch": "6/12"}, "has none"),
        ({"wind": ["9 plf", "-9 plf"]}, "two cases or one that varies"),
        ({"dead": "9 plf", "DL": "3 plf"}, "means the same as `dead`"),
        ({"E": "900 lb", "at": 2}, "needs the site's values"),
        ({"reaction": "RB1", "at": 2}, "needs `support`"),
        ({"reaction": "RB1", "support": 1}, "needs its position"),
    ],
)
def test_refused_entries(tmp_path, entry, words):
    (error,) = errors_of(result_of(tmp_path, HOUSE | {"a.yaml": {"loads": [entry]}}))
    assert error.startswith("a.yaml:") and words in error


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("dead: {Tile: 9 psf, Total: 9 psf}", "they are summed"),
        ("dead: {Tile: 9 psf, Gutter: 3 plf}", "one kind"),
        ("dead: {Tile: 9 psf, tile: 3 psf}", "repeated"),
        ("dead: 12", "no unit"),
    ],
)
def test_an_error_in_the_named_loads_leaves_their_members_without_a_verdict(tmp_path, typed, words):
    book = book_of(tmp_path, HOUSE | {"_project.yaml": f"loads:\n  roof: {{{typed}}}"})
    assert book.problems[0][:2] == ("_project.yaml", 2) and words in book.problems[0].message
    assert [entry.id for entry in book.entries.values() if entry.design] == ["floor/own-snow"]


def test_an_unused_name_is_a_warning_when_the_whole_book_is_read(tmp_path):
    book = book_of(tmp_path, HOUSE | {"_project.yaml": PROJECT + "  deck: {live: 60 psf}"})
    assert list(map(str, book.warnings)) == [
        "_project.yaml:4: No member takes the load `deck`. Is it missing from one?"
    ]
    assert read_book(*locate([tmp_path / "beams/roof"])).warnings == ()


def test_the_projects_code_is_the_farthest_default(tmp_path):
    files = {"_project.yaml": "code: IBC 2024", "a.yaml": {}, "old/_defaults.yaml": "code: IBC 2015", "old/b.yaml": {}}
    assert [design.member.code for design in book_of(tmp_path, files).designs] == ["IBC 2024", "IBC 2015"]


@pytest.mark.parametrize("project", ["code: IBC 2042", "code: IBC 2024\nname: [", "snow_level: high"])
def test_no_member_is_checked_to_another_code_than_the_one_that_could_not_be_read(tmp_path, project):
    assert verdicts_of(book_of(tmp_path, {"_project.yaml": project, "a.yaml": {}})) == {"a": "Invalid"}


def test_confirming_a_row_takes_its_warning_off_and_no_other(tmp_path):
    files = {f"{grade}.yaml": GLULAM | {"grade": f"24F-{grade} DF/DF"} for grade in ("V8", "E4")}
    beams = by_id(result_of(tmp_path, files | {"_project.yaml": "confirmed: [24f-v8 DF]"}))
    assert beams["V8"]["warnings"] == []
    assert "`confirmed: [24F-E4 DF/DF]`" in beams["E4"]["warnings"][0]


@pytest.mark.parametrize("others", [{"a/x.yaml": {"mark": "B1"}}, {"floor/b1.yaml": {}}])
def test_a_name_that_fits_two_members_is_refused_with_both(tmp_path, others):
    files = others | {"roof/y.yaml": {"mark": "B1"}, "floor/z.yaml": carrying("B1")}
    (error,) = errors_of(result_of(tmp_path, files))
    assert f"may mean {next(iter(others))[:-5]} or roof/y" in error


def test_an_id_comes_before_a_mark_with_a_warning(tmp_path):
    book = book_of(tmp_path, {"b1.yaml": {}, "y.yaml": {"mark": "B1"}, "z.yaml": carrying("B1")})
    design = book.entries["z"].design
    assert design.member.loads[0].link.beam == "b1" and "Was y meant?" in design.warnings[0]


def test_a_mark_is_found_in_a_file_with_an_error(tmp_path):
    errors = errors_of(result_of(tmp_path, {"y.yaml": {"mark": "B1", "span": "x"}, "z.yaml": carrying("B1")}))
    assert "z → y. Fix y.yaml first." in errors[1]


def test_a_spacing_unlike_the_rows_own_is_warned_of(tmp_path):
    beams = by_id(result_of(tmp_path, HOUSE | {"a.yaml": carrying("R1", spacing=48)}))
    assert "that row's own is 24 in" in " ".join(beams["a"]["warnings"])


@pytest.mark.parametrize(
    ("typed", "others", "words"),
    [
        ("rb1", {"roof/RB1.yaml": {}}, ""),
        ("rb1", {"roof/RB1.yaml": {}, "deck/rb1.yaml": {}}, "may mean deck/rb1 or roof/RB1"),
        ("rb1", {"roof/RB1.yaml": {"mark": "RB2"}}, "there is no"),
        ("ridge", {"roof/ridge.yaml": {}}, "there is no"),
    ],
)
def test_a_file_that_is_named_like_a_mark_is_found_in_any_folder(tmp_path, typed, others, words):
    errors = errors_of(result_of(tmp_path, {"floor/beam.yaml": carrying(typed), **others}))
    assert [words in error for error in errors] == ([True] if words else [])
