"""A file with `members` is a folder written in one file."""

import jsonschema
import pytest
import yaml

import beambook
from beambook.book.book import read_book
from beambook.book.memo import Memo
from beambook.book.reading.vocabulary import schema
from beambook.book.revisions.diff import changes
from beambook.book.source.locate import Place
from beambook.publish.data import member_json
from beambook.sheets.sheet import Sheet
from tests.book.books import designs_of, in_memory, problems_of, verdicts_of
from tests.support.beams import write

SHARED = "bearing: 3 in\nlateral_support: braced\nspecies: DF-L\ngrade: No.2\n"
H1 = "{size: 4x8, span: 5 ft, loads: [{dead: 200 plf, snow: 300 plf}]}"
H2 = "{size: 4x10, span: 7 ft, loads: [{reaction: H1, support: 1, at: 3 ft}]}"
ROOF = f"{SHARED}members:\n  H1: {H1}\n  H2: {H2}\n"


def test_it_gives_what_a_folder_gives():
    together = designs_of({"roof.yaml": ROOF})
    apart = designs_of({"roof/_defaults.yaml": SHARED, "roof/H1.yaml": H1, "roof/H2.yaml": H2})
    assert list(together) == ["roof/H1", "roof/H2"]
    assert list(map(member_json, together.values())) == list(map(member_json, apart.values()))
    assert together["roof/H1"].member.mark == "H1"


@pytest.mark.parametrize("name", ["H2", "roof/H2", "ROOF/h2"])
def test_another_file_may_carry_one_of_them(name):
    post = f"type: post\nsize: 4x4 DF-L No.2\nheight: 8\nloads: [{{reaction: {name}, support: 2}}]"
    assert designs_of({"roof.yaml": ROOF, "P1.yaml": post})["P1"].member.loads[0].link.beam == "roof/H2"


def test_an_error_in_one_member_is_at_its_line_and_leaves_the_others():
    files = {"roof.yaml": ROOF.replace("span: 7 ft, ", "")}
    assert problems_of(files) == ["roof.yaml:7: The span is missing. Add one of `span`, `clear_span` and `total_span`."]
    assert verdicts_of(in_memory(files)) == {"roof/H1": "OK", "roof/H2": "Invalid"}


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        (ROOF.replace("bearing", "baring"), "roof.yaml:1: `baring`"),
        (ROOF + "  deflection: {live: L/480}\n", "roof.yaml:8: `deflection` is a key, but stands among the names"),
        (ROOF + f"  h1: {H1}\n", "roof.yaml:8: `h1` is repeated"),
        (ROOF + f"  a/b: {H1}\n", "roof.yaml:8: `a/b` cannot name a member"),
        (ROOF + "loads: [{dead: 9 plf}]\n", "roof.yaml:8: `loads` is not allowed in the shared keys"),
        (ROOF + f"members:\n  H3: {H1}\n", "roof.yaml:8: `members` is repeated"),
        (f"{SHARED}members:\n  - {H1}\n", "roof.yaml:5: `members` takes names"),
        (ROOF + f"H3: {H1}\n", "roof.yaml:8: `H3`"),
    ],
)
def test_a_slip_outside_the_members_leaves_none_with_a_verdict(text, problem):
    assert problems_of({"roof.yaml": text})[0].startswith(problem)
    assert set(verdicts_of(in_memory({"roof.yaml": text})).values()) == {"Invalid"}


def test_a_member_may_be_named_as_a_key_is():
    assert list(designs_of({"roof.yaml": f"{SHARED}members:\n  hip: {H1}\n"})) == ["roof/hip"]


def test_it_cannot_stand_beside_a_folder_of_its_name_or_be_defaults():
    assert "but the folder roof is there too" in problems_of({"roof.yaml": ROOF, "roof/H3.yaml": H1})[0]
    assert "not allowed in a defaults file" in problems_of({"_defaults.yaml": ROOF, "H3.yaml": H1})[0]


def test_the_project_may_order_it_as_a_folder():
    book = in_memory({"roof.yaml": ROOF, "floor.yaml": ROOF.replace("H", "G"), "_project.yaml": "order: [roof, floor]"})
    assert [entry.id for entry in book.in_plan_order] == ["roof/H1", "roof/H2", "floor/G1", "floor/G2"]


def test_a_fix_changes_its_own_member_and_never_the_shared_keys():
    text = ROOF.replace("bearing: 3 in", "bearing: 0.5 in")
    designs = designs_of({"roof.yaml": text})
    assert designs["roof/H1"].advice.fixes[0].file == text.replace("plf}]}", "plf}], bearing: 3/4 in}")


def test_the_diff_names_the_member_that_changed():
    (change,) = changes(in_memory({"roof.yaml": ROOF}), in_memory({"roof.yaml": ROOF.replace("4x10", "4x12")}))
    assert (change.entry.id, change.inputs[0][:3]) == ("roof/H2", ("size", "4x10", "4x12"))


def test_the_schema_takes_it_and_checks_each_member():
    validator = jsonschema.Draft7Validator(schema())
    assert validator.is_valid(yaml.safe_load(ROOF))
    assert not validator.is_valid(yaml.safe_load(ROOF.replace("span: 7", "spam: 7")))


def test_a_preview_follows_an_edit_whether_it_is_saved_or_not(tmp_path):
    place, memo = Place(write(tmp_path / "beams", {"roof.yaml": ROOF}), tmp_path), Memo()
    weak = ROOF.replace("4x8", "2x4")
    assert verdicts_of(read_book(place, memo))["roof/H1"] == "OK"
    assert verdicts_of(read_book(place._replace(unsaved={"roof.yaml": weak.encode()}), memo))["roof/H1"] == "NG"
    moved = {"roof.yaml": None, "new/roof.yaml": ROOF.encode()}
    assert list(read_book(place._replace(unsaved=moved), memo).entries) == ["new/roof/H1", "new/roof/H2"]
    write(place.root, {"roof.yaml": weak})
    assert verdicts_of(read_book(place, memo))["roof/H1"] == "NG"


def test_the_functions_for_one_member_refuse_it(tmp_path):
    with pytest.raises(beambook.InputError, match="several members"):
        beambook.check_beam(write(tmp_path / "beams", {"roof.yaml": ROOF}) / "roof.yaml")
    with pytest.raises(beambook.InputError, match="one member"):
        beambook.check_text(ROOF)


def test_the_diff_lists_a_new_sheet_that_has_no_verdict():
    now = in_memory({"roof.yaml": ROOF})
    entry, sheet = now.entries["roof/H1"], Sheet()
    sheet.member = entry.sheet.member
    (change,) = changes(now._replace(entries={}), now._replace(entries={entry.id: entry._replace(sheet=sheet)}))
    assert (change.entry.id, change.status) == ("roof/H1", "added")
