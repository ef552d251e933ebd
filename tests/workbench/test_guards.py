"""The workbench writes the user's files, so it answers its own page alone, and takes ids and never paths."""

import json

import pytest

from beambook.workbench.web import MOST_BYTES, Routes
from tests.workbench.clients import Refused, contents

NEW = json.dumps({"kind": "beam", "name": "B9"})


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "beams.example", "Origin": "http://beams.example"},
        {"Host": "127.0.0.1.example", "Origin": "http://127.0.0.1.example"},
        {"Origin": "http://beams.example"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
        {"Origin": None},
        {"X_Beambook_Token": None},
        {"X_Beambook_Token": ""},
        {"X_Beambook_Token": "guessed-é"},
    ],
)
def test_an_action_needs_the_host_the_origin_and_the_token(bench, beams, headers):
    before = contents(beams)
    assert bench.send("POST", "new", NEW, **headers)[0] == 403
    assert contents(beams) == before
    assert bench.send("POST", "new", NEW)[0] == 200
    assert (beams / "B9.yaml").is_file()


def test_the_token_is_random_and_is_given_only_under_a_loopback_name(bench, start):
    assert len(bench.token) >= 32
    assert start().token != bench.token
    assert bench.send("GET", "session", Host="localhost:8000")[0] == 200
    status, body = bench.send("GET", "session", Host="beams.example")
    assert status == 403
    assert bench.token.encode() not in body


def test_a_request_from_another_machine_is_refused():
    started = []
    request = {"REQUEST_METHOD": "GET", "PATH_INFO": "/_workbench/session", "HTTP_HOST": "localhost"}
    Routes("editor.html", dict, [])(request | {"REMOTE_ADDR": "192.0.2.1"}, lambda *start: started.extend(start))
    assert started[0] == "403 Forbidden"
    assert "frame-ancestors 'none'" in dict(started[1])["Content-Security-Policy"]


@pytest.mark.parametrize("name", ["new", "save", "../../mkdocs.yml", "..%2F__init__.py", "../web.py", "licenses.txt"])
def test_a_get_gives_only_the_listed_assets(bench, name):
    assert bench.send("GET", name)[0] == 404


@pytest.mark.parametrize("name", ["_book", "_files", "__init__", "nothing"])
def test_only_actions_can_be_asked_for(bench, name):
    assert bench.send("POST", name, "{}")[0] == 404


@pytest.mark.parametrize("body", ["", "[]", "{", '{"name": 3}', '{"name": "B1", "path": "x"}', "{}", "[" * 5000])
def test_a_request_that_cannot_be_read_is_refused(bench, body):
    assert bench.send("POST", "open", body)[0] == 400


def test_a_request_has_a_size_limit(bench, beams):
    assert bench.send("POST", "save", Content_Length=str(MOST_BYTES + 1))[0] == 413
    assert bench.send("POST", "save", Content_Length="-1")[0] == 413
    before = contents(beams)
    with pytest.raises(Refused, match="limit of 1 MB"):
        bench.edit("save", "floor/B1", "The girder", "x" * 1_000_001)
    assert contents(beams) == before


@pytest.mark.parametrize("name", ["../secret", "floor/../../secret", "floor/B1.yaml", "{top}/secret", "", "notes"])
def test_a_path_is_no_id(bench, beams, name):
    (beams.parent / "secret.yaml").write_text("span: 1\n")
    (beams / "notes.txt").write_text("span: 1\n")
    before, name = contents(beams.parent), name.format(top=beams.parent)
    for action, more in {"open": {}, "save": {"text": "", "base": ""}, "delete": {"base": ""}}.items():
        with pytest.raises(Refused, match="has no file"):
            bench(action, name=name, **more)
    assert contents(beams.parent) == before


def test_a_link_that_leaves_the_project_is_neither_read_nor_written(bench, beams, tmp_path):
    (tmp_path / "elsewhere").mkdir()
    (tmp_path / "elsewhere/B7.yaml").write_text("span: 1\n")
    (beams / "B7.yaml").symlink_to(tmp_path / "elsewhere/B7.yaml")
    (beams / "linked").symlink_to(tmp_path / "elsewhere")
    for action, more in {"open": {}, "save": {"text": "", "base": ""}}.items():
        with pytest.raises(Refused, match="outside the project"):
            bench(action, name="B7", **more)
    with pytest.raises(Refused, match="is a link"):
        bench("new", kind="beam", name="linked/B8")
    assert contents(tmp_path / "elsewhere") == {"B7.yaml": b"span: 1\n"}


@pytest.mark.parametrize(
    "name",
    [
        *("", " ", "../B2", "/B2", "floor//B2", "floor/./B2", "C:B2", "floor\\..\\..\\B2", "B2.", ".B2", "_B2", "~$B2"),
        *("CON", "nul.v2", "floor/Com1", "aux/B2", "a<b", 'a"b', "a|b", "a?b", "a*b", "a\tb", "a\0b", "floor /B2"),
        *("B" * 61, "a/b/c/d/e/f/B2", "_project", "floor/_defaults", "\ud800"),
        *("floor/B1", "FLOOR/b1", "floor/B1.yml", "floor/old"),
    ],
)
def test_a_new_name_is_valid_on_windows_and_is_not_taken(bench, beams, name):
    (beams / "floor/old.yml").write_bytes((beams / "floor/J1.yaml").read_bytes())
    before = contents(beams.parent)
    for action, arguments in {
        "new": {"kind": "beam", "name": name},
        "duplicate": {"name": "floor/J1", "to": name},
        "rename": {"name": "floor/J1", "to": name},
    }.items():
        with pytest.raises(Refused) as refusal:
            bench(action, **arguments)
        assert "its own fault" not in str(refusal.value)
    assert contents(beams.parent) == before
