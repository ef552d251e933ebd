"""`beambook diff`, in a temporary git repository."""

import subprocess
from pathlib import Path

import pytest

from tests.book.books import carrying
from tests.commands.tables import rows
from tests.publish.pdf.sheets import Pdf, squeezed
from tests.support.beams import write

pytestmark = pytest.mark.usefixtures("no_git_settings")
BEAMS = Path("job/beams")


def rafter(snow):
    """On 12.25 ft and at 18.375 in o.c., a quarter of each load gives its carrier the whole figure in plf."""
    return {"size": "2x10", "loads": [{"dead": "20 plf", "snow": f"{snow // 4} plf"}]}


def git(*arguments):
    identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com"]
    subprocess.run(["git", *identity, *arguments], check=True, capture_output=True, timeout=60)


def commit():
    git("add", "-A")
    git("commit", "-m", "Design")


@pytest.fixture
def diff(run):
    git("init")
    write(
        BEAMS,
        {"roof/rafter.yaml": rafter(240), "header.yaml": carrying("roof/rafter", spacing=18.375), "träger.yml": {}},
    )
    commit()
    return lambda *arguments, revision="HEAD", path=BEAMS: run("diff", revision, str(path), *arguments)


def test_a_header_turns_ng_though_only_the_rafter_changed(diff):
    write(BEAMS, {"roof/rafter.yaml": rafter(320)})
    done = diff()
    # M = 320, then 400 plf x 12² / 8 on 73.83 in³, against 900 x 1.15 x 1.1 psi.
    assert rows(done.stdout)[:9] == [
        ["What", "Before", "After"],
        ["header: now fails"],
        ["Input from Rafter, snow", "240 plf", "320 plf"],
        ["Verdict", "OK", "NG"],
        ["Governing ratio", "0.82 bending", "1.03 bending"],
        ["Support 1", "1960 lb", "2450 lb"],
        ["Support 2", "1960 lb", "2450 lb"],
        ["roof/rafter: changed"],
        ["Input load 1, snow", "60 plf", "80 plf"],
    ]
    assert "träger" not in done.stdout
    assert done.exit_code == 0


def test_a_long_line_is_cut_so_that_its_change_shows(diff):
    notes = "This member is set flush with the top of the joists, and stands {} in from the wall."
    write(BEAMS, {"träger.yml": {"notes": notes.format(12)}})
    commit()
    write(BEAMS, {"träger.yml": {"notes": notes.format(18)}})
    before, after = rows(diff().stdout)[-1][1:]
    assert before.endswith("stands 12 in from the wall.") and after.endswith("stands 18 in from the wall.")


def test_markdown_for_a_pull_request(diff):
    write(BEAMS, {"roof/rafter.yaml": rafter(320), "a_[b]@c.yaml": {}})
    lines = diff("--format", "markdown").stdout.splitlines()
    assert lines[:3] == ["### Beam results since HEAD", "", "| Beam | Status | What | Before | After |"]
    assert lines[4:6] == [
        "| header | now fails | Input from Rafter, snow | 240 plf | 320 plf |",
        "|  |  | Verdict | OK | **NG** |",
    ]
    assert r"| a\_\[b\]\@c | added | Verdict |  | OK |" in lines
    assert {line.count("|") for line in lines[2:]} == {6}


def test_beams_added_and_removed(diff):
    (BEAMS / "träger.yml").unlink()
    write(BEAMS, {"new.yaml": {"size": "2x6"}})
    table = rows(diff().stdout)
    assert table[1:4] == [["new: added, and fails"], ["Verdict", "NG"], ["Member", "2x6 Douglas Fir-Larch No.2"]]
    assert table[5:7] == [["träger: removed"], ["Verdict", "OK"]]


def test_a_change_of_defaults(diff):
    write(BEAMS, {"_defaults.yaml": "plies: 2"})
    table = rows(diff(path=BEAMS / "träger.yml").stdout)
    assert [row for row in table if len(row) == 1] == [["träger: changed"]]
    assert ["Input plies (in _defaults.yaml)", "2"] in table
    assert ["Member", "4x12 Douglas Fir-Larch No.2", "(2) 4x12 Douglas Fir-Larch No.2"] in table


def test_a_change_of_a_load_type_that_does_not_govern(diff):
    write(BEAMS, {"träger.yml": {"loads": [{"dead": "100 plf", "live": "200 plf", "wind_down": "16 plf"}]}})
    assert rows(diff().stdout)[2:] == [
        ["Input load 1, wind down", "16 plf"],
        ["Support 1, wind down", "98 lb"],
        ["Support 2, wind down", "98 lb"],
    ]


@pytest.mark.parametrize(
    ("typed", "before", "after"),
    [
        ("loads: [{{dead: 90 plf}}]\nspan: 12 ft\nbearing: 3 in\nsize: 4x12 DF #{}", "No.1", "No.2"),
        (
            "loads: [{{dead: 90 lb}}]\ntype: footing\nsize: 24x24x10\npost: 5.5x5.5\nbars: ({0}) #{0}",
            "(4) #4",
            "(5) #5",
        ),
    ],
)
def test_what_yaml_takes_for_a_comment_is_part_of_the_change(diff, typed, before, after):
    write(BEAMS, {"träger.yml": typed.format(before[-1])})
    commit()
    write(BEAMS, {"träger.yml": typed.format(after[-1])})
    assert [row[1:] for row in rows(diff().stdout) if "Input" in row[0]] == [[before, after]]


def test_a_requirement_that_changes(diff):
    write(BEAMS, {"träger.yml": {"lateral_support": "2 ft"}})
    changed = [
        "Requirement",
        "Brace the top edge along its whole length.",
        "Brace the top edge at 24 in o.c. or closer.",
    ]
    assert changed in rows(diff().stdout)


def test_two_revisions_are_compared_whatever_the_files_say_now(diff):
    write(BEAMS, {"roof/rafter.yaml": rafter(320)})
    commit()
    write(BEAMS, {"roof/rafter.yaml": {"span": "long"}})
    done = diff(revision="HEAD~1..HEAD")
    assert (done.exit_code, rows(done.stdout)[1]) == (0, ["header: now fails"])
    assert ["Input load 1, snow", "80 plf", "60 plf"] in rows(diff(revision="HEAD..HEAD~1").stdout)


def test_a_resubmittal_has_only_the_members_that_a_changed_load_reaches(diff):
    def project(snow, revision):
        return f"revision: {revision}\nloads:\n  roof: {{dead: 10 psf, snow: {snow} psf}}\n  floor: {{live: 40 psf}}"

    files = {
        "_project.yaml": project(25, "A"),
        "roof/rafter.yaml": {"mark": "R1", "loads": [{"load": "roof", "trib": 4}]},
        "header.yaml": carrying("roof/rafter", spacing=48) | {"mark": "H1"},
        "post.yaml": {"mark": "H2", "loads": [{"reaction": "H1", "support": 1, "at": 3}]},
        "joist.yaml": {"mark": "J1", "loads": [{"load": "floor", "trib": 4}]},
    }
    write(BEAMS, files)
    commit()
    write(BEAMS, {"_project.yaml": project(30, "B")})
    full, since = (
        Pdf.made(Path("a.pdf"), BEAMS, "--brief"),
        Pdf.made(Path("b.pdf"), BEAMS, "--brief", "--since", "HEAD"),
    )
    reached = ["H1 · Header", "H2 · Post", "R1 · Rafter"]
    assert list(since.parts) == ["Contents", "Changes since revision A", "Design criteria", "Beam schedule", *reached]
    assert [since.numbers(name) for name in reached] == [full.numbers(name) for name in reached]
    assert squeezed("Roof, snow 25 psf 30 psf") in since.text(*since.parts["Changes since revision A"])
    assert squeezed("J1 · Joist") in since.text(*since.parts["Beam schedule"])


def test_a_resubmittal_withdraws_a_removed_member_and_leaves_out_criteria_that_stand(diff):
    write(BEAMS, {"_project.yaml": "pages: [notes.md, plan.md]", "notes.md": "Notes", "plan.md": "Plan"})
    commit()
    write(BEAMS, {"plan.md": "A new plan"})
    assert list(Pdf.made(Path("a.pdf"), BEAMS, "--since", "HEAD").parts)[2:] == ["Plan", "Beam schedule"]
    (BEAMS / "träger.yml").unlink()
    assert squeezed("Träger Removed Its sheets are withdrawn") in Pdf.made(
        Path("a.pdf"), BEAMS, "--since", "HEAD"
    ).text(2)


def test_with_no_revision_it_compares_with_the_last_commit(diff, run, monkeypatch):
    write(BEAMS, {"new.yaml": {}})
    monkeypatch.chdir(BEAMS.parent)
    assert rows(run("diff").stdout)[1] == ["new: added"]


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
