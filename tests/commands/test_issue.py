"""`beambook issue`, and comparing with an issued revision where there is no git."""

import datetime
import json
import shutil
import zipfile
from pathlib import Path

import pytest
from click.testing import CliRunner
from pypdf import PdfReader

from beambook.book.book import read_books
from beambook.cli import main
from beambook.publish import issuing
from tests.support.beams import write
from tests.workbench.clients import JOB, contents

FORMAT_1 = Path(__file__).parent.parent / "release/issued_format_1"
TODAY = datetime.date.today().isoformat()


def run(*arguments):
    return CliRunner().invoke(main, arguments, catch_exceptions=False)


def text_of(pdf):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(pdf).pages).split())


@pytest.fixture
def job(tmp_path, monkeypatch):
    write(tmp_path / "job/beams", JOB)
    monkeypatch.chdir(tmp_path / "job")
    monkeypatch.setenv("PATH", "")  # no git
    return tmp_path / "job"


def write_no_sheets(book, output, *_):
    output.write_bytes(b"%PDF")
    return []


@pytest.fixture
def without_typst(monkeypatch):
    monkeypatch.setattr(issuing, "write_pdf", write_no_sheets)


def test_it_keeps_the_inputs_the_results_and_the_pdf_and_a_later_pdf_has_only_the_changes(job):
    write(job, {"notes.md": "# General notes\n", "beams/plan.md": "# Key plan\n"})
    write(job, {"beams/_project.yaml": JOB["_project.yaml"] + "pages: [notes.md, plan.md]\n"})
    assert run("issue", "A", "For permit").exit_code == 0
    with zipfile.ZipFile(job / "issued/A/inputs.zip") as archive:
        kept = {name: archive.read(name) for name in archive.namelist()}
    assert kept.pop("project/notes.md") == b"# General notes\n"
    assert kept == {f"beams/{name}": data for name, data in contents(job / "beams").items()}
    assert json.loads((job / "issued/A/results.json").read_text()) == json.loads(
        run("check", "--format", "json").stdout
    )
    assert f"A {TODAY} For permit" in text_of(job / "issued/A/calculations.pdf")
    assert run("diff", "A").stdout == "No result changed since A.\n"

    write(
        job, {"beams/below/P1.yaml": JOB["below/P1.yaml"].replace("4x4", "4x6"), "notes.md": "# General notes\n\nNew"}
    )
    assert run("issue", "B", "--brief").exit_code == 0
    assert "below/P1: changed" in run("diff", "A..B").stdout
    assert "floor/B1" not in run("diff", "a").stdout
    assert "2 of 4 members changed since A." in run("pdf", "--since", "A", "-o", "again.pdf").stdout
    assert "Changes since revision A" in text_of("again.pdf")
    assert "Also issued again: General notes." in text_of("again.pdf")
    assert "there are A and B" in run("diff").stderr


ROW = f"{{revision: B, date: {TODAY}, description: Plan check}}"


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("", f"revisions:\n  - {ROW}\n"),
        ("name: X  # as drawn\n# the end\n", f"name: X  # as drawn\nrevisions:\n  - {ROW}\n# the end\n"),
        ("revisions: []\nname: X\n", f"revisions: [{ROW}]\nname: X\n"),
        ("revisions: [{revision: A}]  # so far\n", f"revisions: [{{revision: A}}, {ROW}]  # so far\n"),
        ("revisions:\n- revision: A  # first\nname: X", f"revisions:\n- revision: A  # first\n- {ROW}\nname: X"),
        ("revision: B\n", f"revisions:\n  - {ROW}\n"),
        ("revision: A\ndate: 3/4/2020\n", f"revisions:\n  - {{revision: A, date: 3/4/2020}}\n  - {ROW}\n"),
        ("revisions: [{revision: B, date: May}]\n", "revisions: [{revision: B, date: May, description: Plan check}]\n"),
    ],
)
def test_the_row_is_added_and_the_rest_of_the_project_file_stays(job, without_typst, before, after):
    def saved(text):
        return (JOB["_project.yaml"].replace("name:", "client:") + text).replace("\n", "\r\n").encode("utf-16")

    (job / "beams/_project.yaml").write_bytes(saved(before))
    assert run("issue", "B", "Plan check").exit_code == 0
    assert (job / "beams/_project.yaml").read_bytes() == saved(after)


@pytest.mark.parametrize("description", ["Moved: B1, B2 #3", "[draft]", "{x}", 'It\'s "new"', "& - *", "Café ′"])
def test_any_description_is_read_back_and_a_job_needs_no_project_file(job, without_typst, description):
    write(job, {"beams/floor/J1.yaml": JOB["floor/J1.yaml"].replace("load: floor", "dead: 50 psf")})
    (job / "beams/_project.yaml").unlink()
    assert run("issue", "1.10", description).exit_code == 0
    assert read_books([job / "beams"])[0].project.revisions == (("1.10", TODAY, description),)


@pytest.mark.parametrize("name", ["A", "a", "Old", "", "../B", "B/C", "A..B", "NUL", "B."])
def test_a_name_that_is_taken_or_unsafe_changes_nothing(job, without_typst, name):
    write(job, {"beams/_project.yaml": JOB["_project.yaml"] + "revisions: [{revision: Old}]\n"})
    run("issue", "A")
    before = contents(job)
    assert run("issue", name).exit_code == 2
    assert contents(job) == before


def test_a_failure_changes_nothing(job, monkeypatch):
    def edit_meanwhile(book, output, *_):
        write(job, {"beams/_project.yaml": JOB["_project.yaml"] + "job: 7\n"})
        return write_no_sheets(book, output)

    monkeypatch.setattr(issuing, "write_pdf", edit_meanwhile)
    assert "changed by another program" in run("issue", "A").stderr
    assert (job / "beams/_project.yaml").read_text().endswith("job: 7\n")
    write(job, {"beams/floor/B1.yaml": "span: 9 ft\n"})
    assert run("issue", "A").exit_code == 2
    assert [path.name for path in job.iterdir()] == ["beams"]


def test_a_result_that_differs_from_the_one_issued_is_a_change_even_with_the_same_inputs(job, without_typst):
    write(job, {"beams/below/P1.yaml": JOB["below/P1.yaml"].replace("4x4", "2x2")})
    assert "It shows members that fail: below/P1." in run("issue", "A").stdout
    record = job / "issued/A/issue.json"
    record.write_text(record.read_text().replace('"NG"', '"OK"'))  # as a release with a wrong rule would have it
    assert run("diff", "A").stdout.split("\n")[2].startswith("below/P1: now fails")


@pytest.mark.parametrize(
    ("file", "content", "message"),
    [
        ("issue.json", '{"format": 2, "beambook": "9.0"}', "Upgrade Beambook"),
        ("issue.json", "{", "damaged"),
        ("issue.json", '{"format": 1, "members": [1]}', "damaged"),
        ("inputs.zip", "", "damaged"),
    ],
)
def test_a_record_that_cannot_be_read_says_so(job, without_typst, file, content, message):
    run("issue", "A")
    (job / "issued/A" / file).write_text(content)
    done = run("diff", "A")
    assert (done.exit_code, message in done.stderr) == (2, True)


def test_a_record_of_format_1_opens(job):
    """The sample is frozen. It must never be written again."""
    shutil.copytree(FORMAT_1, job / "issued/A")
    shutil.rmtree(job / "beams")
    with zipfile.ZipFile(job / "issued/A/inputs.zip") as archive:
        archive.extractall(job)
    post = job / "beams/below/P1.yaml"
    post.write_text(post.read_text().replace("8 ft", "9 ft"))
    changed = run("diff", "A").stdout
    assert "below/P1: changed" in changed
    assert "floor/" not in changed
    assert [line.split()[-4:] for line in changed.splitlines() if "height" in line] == [["8", "ft", "9", "ft"]]
