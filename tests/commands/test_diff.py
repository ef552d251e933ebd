"""`beambook diff`, in a temporary git repository."""

import os
import subprocess
from pathlib import Path

import pytest

from tests.book.books import carrying
from tests.commands.tables import rows
from tests.support.beams import write

BEAMS = Path("job/beams")


def rafter(snow):
    """Its reactions are 6.125 ft of its load; at 73.5 in apart they put the same line load on the header."""
    return {"size": "6x16", "loads": [{"dead": "80 plf", "snow": f"{snow} plf"}]}


def git(*arguments):
    identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com"]
    subprocess.run(["git", *identity, *arguments], check=True, capture_output=True, timeout=60)


def commit():
    git("add", "-A")
    git("commit", "-m", "Design")


@pytest.fixture(autouse=True)
def no_git_settings(tmp_path, monkeypatch):
    for name in [name for name in os.environ if name.startswith("GIT_")]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", os.devnull)
    monkeypatch.setenv("GIT_CONFIG_NOSYSTEM", "1")
    monkeypatch.setenv("GIT_CEILING_DIRECTORIES", str(tmp_path.parent))


@pytest.fixture
def diff(run):
    git("init")
    write(
        BEAMS, {"roof/rafter.yaml": rafter(240), "header.yaml": carrying("roof/rafter", spacing=73.5), "träger.yml": {}}
    )
    commit()
    return lambda *arguments, revision="HEAD", path=BEAMS: run("diff", revision, str(path), *arguments)


def test_a_header_turns_ng_though_only_the_rafter_changed(diff):
    write(BEAMS, {"roof/rafter.yaml": rafter(320)})
    done = diff()
    # M = 320, then 400 plf x 12² / 8 on 73.83 in³, against 900 x 1.15 x 1.1 psi.
    assert rows(done.stdout)[:7] == [
        ["What", "Before", "After"],
        ["header: changed, though its own file did not"],
        ["Verdict", "OK", "NG"],
        ["Governing ratio", "0.82 bending", "1.03 bending"],
        ["Support 1", "1960 lb", "2450 lb"],
        ["Support 2", "1960 lb", "2450 lb"],
        ["roof/rafter: changed"],
    ]
    assert "träger" not in done.stdout
    assert done.exit_code == 0


def test_markdown_for_a_pull_request(diff):
    write(BEAMS, {"roof/rafter.yaml": rafter(320), "a_[b]@c.yaml": {}})
    lines = diff("--format", "markdown").stdout.splitlines()
    assert lines[:3] == ["### Beam results since HEAD", "", "| Beam | Status | What | Before | After |"]
    assert "| header | changed, though its own file did not | Verdict | OK | **NG** |" in lines
    assert r"| a\_\[b\]\@c | added | Verdict |  | OK |" in lines
    assert {line.count("|") for line in lines[2:]} == {6}


def test_beams_added_and_removed(diff):
    (BEAMS / "träger.yml").unlink()
    write(BEAMS, {"new.yaml": {"size": "2x6"}})
    table = rows(diff().stdout)
    assert table[1:4] == [["new: added"], ["Verdict", "NG"], ["Member", "2x6 Douglas Fir-Larch No.2"]]
    assert table[5:7] == [["träger: removed"], ["Verdict", "OK"]]


def test_a_change_of_defaults(diff):
    write(BEAMS, {"_defaults.yaml": "plies: 2"})
    table = rows(diff(path=BEAMS / "träger.yml").stdout)
    assert [row for row in table if len(row) == 1] == [["träger: changed, though its own file did not"]]
    assert ["Member", "4x12 Douglas Fir-Larch No.2", "(2) 4x12 Douglas Fir-Larch No.2"] in table


def test_a_change_of_a_load_type_that_does_not_govern(diff):
    write(BEAMS, {"träger.yml": {"loads": [{"dead": "100 plf", "live": "200 plf", "wind_down": "16 plf"}]}})
    assert rows(diff().stdout)[2:] == [["Support 1, wind down", "98 lb"], ["Support 2, wind down", "98 lb"]]


def test_nothing_changed(diff):
    write(BEAMS, {"träger.yml": {"span": "12'-0\""}})
    assert diff().stdout == "No result changed since HEAD.\n"
    assert diff("--format", "markdown").stdout.endswith("No result changed.\n")


def test_an_older_revision_and_a_linked_file(diff):
    write(BEAMS.parent, {"typical.yaml": {}})
    (BEAMS / "link.yaml").symlink_to("../typical.yaml")
    commit()
    assert diff().stdout.startswith("No result changed")
    assert rows(diff(revision="HEAD~1").stdout)[1] == ["link: added"]


def test_a_beams_folder_that_is_new(diff):
    write(Path("other/beams"), {"a.yaml": {}})
    assert rows(diff(path="other/beams").stdout)[1] == ["a: added"]


def test_invalid_input_now_is_an_error_and_invalid_input_then_is_not(diff):
    write(BEAMS, {"träger.yml": {"span": "long"}})
    done = diff()
    assert (done.exit_code, rows(done.stdout)[2]) == (2, ["Verdict", "OK", "Invalid"])
    assert "träger.yml:5: " in done.stderr
    commit()
    write(BEAMS, {"träger.yml": {}})
    done = diff()
    assert (done.exit_code, rows(done.stdout)[2]) == (0, ["Verdict", "Invalid", "OK"])


def test_the_work_tree_and_the_repository_are_left_untouched(diff):
    def state():
        return {path: (path.stat().st_mtime_ns, path.is_file() and path.read_bytes()) for path in Path().rglob("*")}

    write(BEAMS, {"roof/rafter.yaml": rafter(320)})
    git("add", "-A")
    write(BEAMS, {"roof/rafter.yaml": rafter(400), "untracked.yaml": {}})
    before = state()
    assert "header" in diff().stdout
    assert state() == before


@pytest.mark.parametrize("revision", ["nowhere", "HEAD~5", "HEAD:job", "--output=x"])
def test_a_bad_revision(diff, run, revision):
    done = run("diff", "--", revision, str(BEAMS))
    assert (done.exit_code, done.stdout) == (2, "")
    assert f"`{revision}` is not a revision" in done.stderr


def test_not_a_repository(run):
    write(Path("beams"), {"a.yaml": {}})
    done = run("diff", "HEAD")
    assert (done.exit_code, done.stdout) == (2, "")
    assert "part of a git repository" in done.stderr


def test_without_git(diff, monkeypatch):
    monkeypatch.setenv("PATH", str(BEAMS))
    done = diff()
    assert done.exit_code == 2
    assert "git cannot be run" in done.stderr
