"""Duplicating, renaming and deleting, with the links between members."""

import pytest

from beambook.book.book import read_books
from tests.support.beams import write
from tests.workbench.clients import JOB, Refused, contents


def carried_by(beams, member):
    (book,) = read_books([beams])
    assert not book.problems
    return [load.link.beam for load in book.entries[member].sheet.member.linked_loads]


def test_a_duplicate_has_the_unsaved_text_and_no_mark(bench, beams):
    (beams / "floor/J1.yaml").write_bytes(f"mark: J1\n{JOB['floor/J1.yaml']}".replace("\n", "\r\n").encode())
    bench.edit("check", "floor/J1", "12 ft", "10 ft")
    bench("duplicate", name="floor/J1", to="floor/J2")
    expected = JOB["floor/J1.yaml"].replace("12 ft", "10 ft").replace("\n", "\r\n")
    assert (beams / "floor/J2.yaml").read_bytes() == expected.encode()
    assert carried_by(beams, "floor/B1") == ["floor/J1"]


@pytest.mark.parametrize(
    ("old", "new", "file", "link"),
    [
        ("floor/J1", "floor/J7", "floor/B1.yaml", ("J1", "J7")),
        ("floor/J1", "floor/joists, north", "floor/B1.yaml", ("J1", '"joists, north"')),
        ("floor/J1", "upper/joists", "floor/B1.yaml", ("J1", "upper/joists")),
        ("floor/J1", "upper/J1", "floor/B1.yaml", ("J1", "J1")),
        ("floor/J1", "floor/j1", "floor/B1.yaml", ("J1", "J1")),
        ("below/P1", "below/P5", "below/F1.yaml", ("below/P1", "below/P5")),
    ],
)
def test_a_rename_follows_into_the_links_and_changes_nothing_else(bench, beams, old, new, file, link):
    (beams / file).write_bytes(JOB[file].replace("\n", "\r\n").encode("utf-16"))
    expected = contents(beams)
    expected[f"{new}.yaml"] = expected.pop(f"{old}.yaml")
    expected[file] = JOB[file].replace(*link).replace("\n", "\r\n").encode("utf-16")
    assert bench("rename", name=old, to=new)["effects"] == []
    assert contents(beams) == expected
    assert carried_by(beams, file.removesuffix(".yaml")) == [new]


def test_a_rename_never_lets_a_link_pass_to_another_member(bench, beams):
    joist, girder = JOB["floor/J1.yaml"], JOB["floor/B1.yaml"].replace("J1", "joist")
    write(beams, {"floor/joist.yaml": joist, "roof/joist.yaml": joist, "floor/B2.yaml": girder, "roof/R1.yaml": joist})
    bench("rename", name="floor/B2", to="roof/B2")
    assert carried_by(beams, "roof/B2") == ["floor/joist"]
    bench("rename", name="roof/R1", to="J1")
    assert carried_by(beams, "floor/B1") == ["floor/J1"]


def test_a_mark_follows_a_rename_only_if_it_repeats_the_name(bench, beams):
    write(
        beams,
        {"floor/J1.yaml": "mark: J1\n" + JOB["floor/J1.yaml"], "floor/B1.yaml": "mark: G4\n" + JOB["floor/B1.yaml"]},
    )
    write(beams, {"below/P1.yaml": JOB["below/P1.yaml"].replace("B1", "G4")})
    assert bench("rename", name="floor/J1", to="floor/J2")["relinked"] == ["floor/B1"]
    assert bench("rename", name="floor/B1", to="floor/girder")["relinked"] == []
    assert (beams / "floor/J2.yaml").read_text().startswith("mark: J2\n")
    assert carried_by(beams, "below/P1") == ["floor/girder"]


def test_a_file_of_several_members_is_renamed_as_a_folder_would_be(bench, beams):
    roof = "bearing: 3 in\nspan: 6 ft\nsize: 4x8\nmembers:\n  one: {loads: [{dead: 50 plf}]}\n"
    write(beams, {"roof.yaml": roof + "  two: {loads: [{reaction: roof/one, support: 1, at: 2 ft}]}\n"})
    write(beams, {"_project.yaml": JOB["_project.yaml"] + "order: [roof, floor]\n"})
    bench("rename", name="roof", to="attic")
    assert carried_by(beams, "attic/two") == ["attic/one"]
    assert "order: [attic, floor]" in (beams / "_project.yaml").read_text()


def test_a_move_under_other_defaults_tells_what_changed(bench, beams):
    write(beams, {"old/_defaults.yaml": "grade: No.3\n"})
    (effect,) = bench("rename", name="floor/J1", to="old/J1")["effects"]
    assert (effect["id"], effect["before"]["verdict"], effect["after"]["verdict"]) == ("old/J1", "OK", "NG")


def test_a_rename_waits_for_unsaved_text_and_for_errors(bench, beams):
    bench.edit("check", "floor/B1", "span:", "spam:")
    with pytest.raises(Refused, match="First save or discard: floor/B1"):
        bench("rename", name="floor/J1", to="floor/J2")
    bench.edit("save", "floor/B1", "spam:", "spam:")
    with pytest.raises(Refused, match="First fix floor/B1"):
        bench("rename", name="floor/J1", to="floor/J2")
    assert contents(beams).keys() == JOB.keys()


def test_a_link_that_cannot_be_followed_stops_the_rename(bench, beams):
    write(beams, {"floor/B1.yaml": "title: &it J1\n" + JOB["floor/B1.yaml"].replace("J1", "*it")})
    before = contents(beams)
    with pytest.raises(Refused, match="Nothing was renamed"):
        bench("rename", name="floor/J1", to="floor/J2")
    assert contents(beams) == before


def test_a_delete_names_the_neighbors_and_can_be_undone_after_a_restart(bench, beams, start):
    assert bench("neighbors", name="floor/B1") == {"resting": ["J1"], "beneath": ["P1"]}
    before = contents(beams)
    bench.edit("check", "floor/B1", "9 ft", "8 ft")
    bench("delete", name="floor/B1", base=bench("open", name="floor/B1")["version"])
    assert not (beams / "floor/B1.yaml").exists()
    again = start()
    assert again("check", name="below/P1")["page"] is None
    ((key, name),) = again("job")["deleted"]
    assert again("restore", key=key)["id"] == name == "floor/B1"
    assert contents(beams) == before
    assert "8 ft" in again("open", name=name)["draft"]["text"]
    assert again("job")["deleted"] == []


def test_neither_a_delete_nor_its_undo_loses_a_file_that_it_has_not_seen(bench, beams):
    base = bench("open", name="floor/B1")["version"]
    key = bench("delete", name="floor/B1", base=base)["key"]
    (beams / "floor/B1.yaml").write_text("theirs")
    with pytest.raises(Refused, match="has a new floor/B1"):
        bench("restore", key=key)
    with pytest.raises(Refused, match="changed by another program"):
        bench("delete", name="floor/B1", base=base)
    assert (beams / "floor/B1.yaml").read_text() == "theirs"
