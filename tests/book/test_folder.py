"""Which files are beams, what their ids are, and where the beams folder is."""

import pytest

import beambook
from beambook.book.book import read_book
from beambook.book.memo import Memo
from beambook.book.source.locate import Place
from tests.book.books import book_of, carrying, errors_of, result_of, verdicts_of
from tests.support.beams import by_id, write


def test_ids_and_their_order(tmp_path):
    beams = ["B2.YAML", "b10.yml", "ridge v1.2.yaml", "_old/a.yaml", "roof/a.yaml", "roof/attic/Träger.yaml"]
    others = [
        "_scratch.yaml",
        ".a.yaml",
        "._defaults.yaml",
        ".git/a.yaml",
        "a.yaml.bak",
        "notes.txt",
        "_defaults.yaml~",
    ]
    book = book_of(tmp_path, {name: {} for name in beams} | dict.fromkeys(others, "["))
    assert list(book.entries) == ["B2", "b10", "ridge v1.2", "_old/a", "roof/a", "roof/attic/Träger"]
    assert book.problems == ()


def test_the_title_comes_from_the_file_name(tmp_path):
    assert result_of(tmp_path, {"roof/north_ridge-beam.yaml": {}})["beams"][0]["title"] == "North ridge beam"


@pytest.mark.parametrize("pair", [("a.yaml", "a.yml"), ("A.yaml", "a.yml"), ("Roof/a.yaml", "roof/A.yml")])
def test_two_files_with_one_id(tmp_path, pair):
    result = result_of(tmp_path, {name: {} for name in pair})
    (error,) = errors_of(result)
    assert result["beams"] == []
    assert "have the same id" in error
    for name in pair:
        assert errors_of(beambook.check(tmp_path / "beams" / name)) == [error]


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("b.yaml.txt", "ends in `.yaml`"),
        ("roof/b.ymal", "ends in `.yaml`"),
        ("_projet.yaml", "Did you mean `_project.yaml`?"),
        ("roof/_project.yaml", "only at the top"),
    ],
)
def test_a_file_that_was_meant_to_be_read_is_an_error(tmp_path, name, words):
    (error,) = errors_of(result_of(tmp_path, {"a.yaml": {}, name: "name: x"}))
    assert error.startswith(f"{name}:1: ")
    assert words in error


def test_the_errors_of_all_files_come_in_one_run_and_in_order(tmp_path):
    files = {
        "_project.yaml": "name: [x]",
        "b2.yaml": {"span": "long", "material": "oak"},
        "b10.yaml": "",
        "good.yaml": {},
        "roof/_defaults.yaml": "\nspam: 1",
        "roof/a.yaml": {"grade": "No.9"},
    }
    result = result_of(tmp_path, files)
    assert list(by_id(result)) == ["good"]
    places = [error.partition(": ")[0] for error in errors_of(result)]
    assert places == [
        "_project.yaml:1",
        "b2.yaml:1",
        "b2.yaml:5",
        "b10.yaml:1",
        "roof/_defaults.yaml:2",
        "roof/a.yaml:3",
    ]


@pytest.mark.parametrize(
    "path", ["empty", ".hidden", ".hidden/b.yaml", "missing.yaml", "roof/_defaults.yaml", "empty/a.txt"]
)
def test_a_path_with_nothing_to_check_is_never_a_pass(tmp_path, path):
    files = {"a.yaml": {}, "roof/_defaults.yaml": "plies: 1", "empty/a.txt": "", ".hidden/b.yaml": {}}
    beams = write(tmp_path / "beams", files)
    result = beambook.check(beams / "a.yaml", beams / path)
    (error,) = result["errors"]
    assert not result["ok"]
    assert error["file"].replace("\\", "/").endswith(path)


def test_a_wildcard_may_name_the_settings_files_too(tmp_path):
    write(tmp_path, {"_defaults.yaml": "plies: 2", "_project.yaml": "name: Job", "a.yaml": {}, "roof/b.yaml": {}})
    result = beambook.check(*tmp_path.glob("*.yaml"))
    assert (result["ok"], [(beam["id"], beam["plies"]) for beam in result["beams"]]) == (True, [("a", 2)])


def test_one_beam_among_other_peoples_files(tmp_path):
    write(
        tmp_path, {"a.yaml": {}, "other.yaml": "[", "x.yaml.txt": "", "deep/_project.yaml": "", "deep/_default.yml": ""}
    )
    assert beambook.check(tmp_path / "a.yaml")["ok"]


@pytest.mark.parametrize("working", [".", "calcs", "calcs/roof", "docs"])
def test_the_site_configuration_says_where_the_beams_are(tmp_path, monkeypatch, working):
    config = "site_name: !ENV NAME\nplugins:\n  - search\n  - beambook:\n      beams_dir: calcs\n"
    write(tmp_path, {"mkdocs.yml": config, "docs/index.md": "", "calcs/roof/a.yaml": {}, "beams/b.yaml": {}})
    monkeypatch.chdir(tmp_path / working)
    for paths in ((), (tmp_path,), (tmp_path / "calcs/roof",), (tmp_path / "calcs/roof/a.yaml",)):
        assert list(by_id(beambook.check(*paths))) == ["roof/a"]


@pytest.mark.parametrize(
    ("top", "marker"), [("job/beams", "a.txt"), ("job", "_project.yaml"), ("beams/job", "_project.yaml")]
)
def test_without_a_configuration_the_top_is_found_by_its_name_or_its_project_file(tmp_path, top, marker):
    write(tmp_path / top, {marker: "name: Job", "roof/a.yaml": {}})
    assert beambook.check_beam(tmp_path / top / "roof/a.yaml")["id"] == "roof/a"


def test_links_to_files_are_followed_only_inside_the_project(tmp_path):
    write(tmp_path, {"secret.yaml": {}, "job/mkdocs.yml": "site_name: Job", "job/typical.yaml": {}})
    beams = write(tmp_path / "job/beams", {"b.yaml": carrying("outside")})
    (beams / "inside.yaml").symlink_to("../typical.yaml")
    (beams / "outside.yaml").symlink_to("../../secret.yaml")
    (beams / "nowhere.yaml").symlink_to("gone.yaml")
    (beams / "loop.yaml").symlink_to("loop.yaml")
    result = beambook.check(beams)
    assert list(by_id(result)) == ["inside"]
    errors = {error["file"]: error["message"] for error in result["errors"]}
    assert list(errors) == ["loop.yaml", "nowhere.yaml", "outside.yaml", "b.yaml"]
    assert "outside the project" in errors["outside.yaml"]


def test_a_link_to_a_folder_is_not_followed(tmp_path):
    write(tmp_path, {"other/a.yaml": {}})
    beams = write(tmp_path / "job/beams", {"b.yaml": carrying("link/a")})
    (beams / "link").symlink_to(tmp_path / "other")
    missing, link = errors_of(beambook.check(beams))
    assert "there is no member `link/a`" in missing
    assert link.startswith("link:1: A link to a folder is not read")


def test_a_kept_memo_reuses_only_what_did_not_change(tmp_path):
    files = {"a.yaml": {}, "b.yaml": carrying("a"), "free.yaml": {"creep": 1}, "deck/c.yaml": {}}
    place, memo = Place(write(tmp_path / "beams", files), tmp_path), Memo()
    before = read_book(place, memo)
    write(place.root, {"a.yaml": {"loads": [{"dead": "900 plf"}]}, "deck/_defaults.yaml": "orientation: flat"})
    memo.sweep()
    after = read_book(place, memo)
    assert verdicts_of(before) == dict.fromkeys(["a", "b", "free", "deck/c"], "OK")
    assert verdicts_of(after) == {"a": "NG", "b": "NG", "free": "OK", "deck/c": "NG"}
    assert after.entries["free"].design is before.entries["free"].design
    write(place.root, {"free.yaml": {"creep": True}})
    assert read_book(place, memo).entries["free"].design.result.beam.creep is True
