"""Steps that lost or changed a user's files, or left the preview stuck."""

import errno
import shutil
import subprocess
from io import BytesIO
from pathlib import Path
from unittest import mock

import pytest
from mkdocs.exceptions import Abort
from pypdf import PdfReader, PdfWriter
from pypdf.generic import DecodedStreamObject, NameObject, NullObject, RectangleObject

from tests.commands.test_diff import commit, git
from tests.publish.pdf.sheets import Pdf
from tests.support import sites
from tests.support.attachments import pdf_of
from tests.support.beams import text, write

BEAMS = Path("beams")
pytestmark = pytest.mark.usefixtures("run")


def contents(folder):
    return {path: path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()}


@pytest.mark.parametrize(
    "output", ["beams/a.yaml", "beams/plan.pdf", "beams/../beams/plan.pdf", "notes.docx", "beams/c.yml"]
)
def test_a_pdf_is_never_written_over_an_input_or_another_kind_of_file(run, output):
    write(BEAMS, {"a.yaml": {}, "b.yaml": {}, "plan.pdf": pdf_of("Plan"), "_project.yaml": "pages: [plan.pdf]"})
    before = contents(write(Path(), {"notes.docx": b"PK"}))
    done = run("pdf", "-o", output, "beams/b.yaml")
    assert (done.exit_code, contents(".")) == (2, before)
    assert "Give `-o` another name" in done.stderr


@pytest.mark.parametrize("folder", ["site", "roof/site"])
def test_a_new_job_ignores_only_its_built_site(run, monkeypatch, folder):
    run("new", "job")
    monkeypatch.chdir("job")
    git("init")
    write(Path(), {f"beams/{folder}/a.yaml": {}, "site/index.html": ""})
    asked = ["git", "check-ignore", f"beams/{folder}/a.yaml", "site/index.html"]
    assert subprocess.run(asked, capture_output=True, text=True).stdout.split() == ["site/index.html"]


@pytest.mark.parametrize("files_that_fit", [0, 2])
def test_an_export_to_a_full_disk_leaves_the_last_one_whole(run, files_that_fit):
    write(BEAMS, {"a.yaml": {}, "gone.yaml": {}})
    run("export", "-o", "out")
    before, real, written = contents("out"), Path.write_bytes, []
    (BEAMS / "gone.yaml").unlink()
    write(BEAMS, {"a.yaml": {"span": 9}, "new.yaml": {}})

    def write_bytes(path, data):
        written.append(real(path, data[:20]))
        if len(written) > files_that_fit:
            raise OSError(errno.ENOSPC, "No space left on device")

    with mock.patch.object(Path, "write_bytes", write_bytes):
        done = run("export", "-o", "out")
    (line,) = done.stderr.splitlines()
    assert line.startswith("error: out") and line.endswith("No space left on device.") and ".tmp" not in line
    assert contents("out") == before
    assert run("export", "-o", "out").exit_code == 0


def test_a_build_with_too_little_room_keeps_the_last_site(tmp_path, caplog):
    write(sites.project(tmp_path, {"a.yaml": {}}), {"site/index.html": "The last site"})
    full = shutil.disk_usage(tmp_path)._replace(free=0)
    with mock.patch("shutil.disk_usage", lambda _: full), pytest.raises(Abort):
        sites.build(tmp_path)
    assert "too little room" in caplog.text and (tmp_path / "site/index.html").read_text() == "The last site"


def test_a_disk_that_fills_during_a_build_gives_one_line(tmp_path):
    full = OSError(errno.ENOSPC, "No space left on device", "site/a.html")
    with mock.patch("mkdocs.utils.write_file", side_effect=full), pytest.raises(Abort, match=r"site/a\.html: No space"):
        sites.build(sites.project(tmp_path, {"a.yaml": {}}))


def attached(change):
    writer, file = PdfWriter(clone_from=BytesIO(pdf_of("Truss sheet " + " ".join(map(str, range(40)))))), BytesIO()
    change(writer.pages[0], writer)
    writer.write(file)
    return write(BEAMS, {"a.yaml": {}, "plan.pdf": file.getvalue(), "_project.yaml": "pages: [plan.pdf]"})


@pytest.mark.parametrize("kept", [0.5, 0.9])
def test_an_attached_drawing_that_is_cut_short_is_an_error(run, kept):
    def cut(sheet, _):
        stream = sheet["/Contents"]
        stream._data = stream._data[: int(kept * len(stream._data))]

    attached(cut)
    assert "`plan.pdf` is damaged" in run("pdf", "-o", "a.pdf").stderr


def _null_resources(sheet, _):
    sheet[NameObject("/Resources")] = NullObject()


def _large_crop_box(sheet, _):
    sheet.cropbox = RectangleObject([-500, -500, 3000, 3000])


def _unbalanced(sheet, writer):
    drawing = DecodedStreamObject()
    drawing.set_data(b"0.01 0 0 0.01 0 0 cm q q 0 0 9 9 re f")
    sheet[NameObject("/Contents")] = writer._add_object(drawing)


@pytest.mark.parametrize("change", [_null_resources, _large_crop_box, _unbalanced])
def test_an_odd_attachment_is_bound_with_its_number_on_the_sheet(change):
    pdf = Pdf.made(Path("a.pdf"), attached(change))
    sheet = PdfReader(pdf.path).pages[pdf.parts["Plan"][0]]
    stamp = sheet["/Resources"]["/XObject"]["/AttachedStamp"]
    assert [float(figure) for figure in (*stamp["/BBox"][2:], *stamp["/Matrix"][4:])] == [612, 792, 0, 0]
    assert sheet.get_contents().get_data().split() == [b"q", b"/Attached", b"Do", b"Q", b"/AttachedStamp", b"Do"]


@pytest.mark.parametrize(("old", "new"), [("job/beams/ridge.yaml", "job/beams/main-ridge.yaml"), ("job", "smith")])
def test_a_renamed_file_or_job_has_not_changed(run, old, new):
    header = {"mark": "H1", "loads": [{"reaction": "B1", "support": 1, "at": 3}]}
    git("init")
    write(Path("job/beams"), {"ridge.yaml": {"mark": "B1"}, "header.yaml": header})
    commit()
    Path(old).rename(new)
    (beams,) = Path().glob("*/beams")
    assert "0 of 2 members changed" in run("pdf", str(beams), "--brief", "--since", "HEAD", "-o", "a.pdf").stdout
    assert "withdrawn" not in Pdf(Path("a.pdf")).text(0, 1, 2)


def test_new_line_endings_are_no_change():
    files = {"a.yaml": text(), "n.md": "# Notes\n\nAs built.\n", "_project.yaml": "pages: [n.md]\n"}
    git("init")
    write(BEAMS, files)
    commit()
    write(BEAMS, {name: content.replace("\n", "\r\n").encode() for name, content in files.items()})
    assert not {"Notes", "A"} & Pdf.made(Path("a.pdf"), BEAMS, "--since", "HEAD").parts.keys()


@pytest.mark.parametrize(("folder", "code"), [("calcs", 2), ("beams", 0)])
def test_two_site_configurations_must_name_one_folder(run, folder, code):
    configurations = {
        "mkdocs.yml": "plugins: [beambook]",
        "properdocs.yml": f"plugins: [beambook: {{beams_dir: {folder}}}]",
    }
    write(Path(), configurations | {"beams/a.yaml": {}, "calcs/a.yaml": {}})
    done = run("check")
    assert (done.exit_code, all(name in done.stderr for name in configurations)) == (code, bool(code))


def test_the_preview_outlives_a_failed_rebuild_and_finds_a_page_that_was_missing(tmp_path):
    sites.project(tmp_path, {"a.yaml": {}, "_project.yaml": "pages: [notes/n.md]"})
    good = (tmp_path / "mkdocs.yml").read_text()
    with sites.mkdocs_serve(tmp_path) as url:
        sites.wait_for(f"{url}beams/", lambda page: "cannot be read" in page)
        write(tmp_path, {"notes/n.md": "# Notes\n\nAs built."})
        sites.wait_for(f"{url}beams/", lambda page: "1 OK" in page and "cannot be read" not in page)
        write(tmp_path, {"mkdocs.yml": good + "theme: [\n"})
        assert (
            "OK"
            not in sites.wait_for(f"{url}beams/a/", lambda page: "could not be rebuilt" in page).partition("</pre>")[0]
        )
        write(tmp_path, {"mkdocs.yml": good})
        assert sites.wait_for(f"{url}beams/a/", lambda page: "Every check passes" in page)


def test_the_preview_outlives_a_clash_of_pages_and_finds_a_logo_that_was_missing(tmp_path):
    sites.project(tmp_path, {"a.yaml": {}, "_project.yaml": "firm: {logo: art/logo.svg}"})
    with sites.mkdocs_serve(tmp_path) as url:
        sites.wait_for(f"{url}beams/", lambda page: "cannot be read" in page)
        write(tmp_path, {"art/logo.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'})
        sites.wait_for(f"{url}beams/", lambda page: "1 OK" in page and "cannot be read" not in page)
        write(tmp_path, {"docs/beams/a.md": "# Mine"})
        assert sites.wait_for(f"{url}beams/a/", lambda page: "at the address of a generated page" in page)
        (tmp_path / "docs/beams/a.md").unlink()
        assert sites.wait_for(f"{url}beams/a/", lambda page: "Every check passes" in page)


def test_a_clean_preview_follows_the_beams(tmp_path):
    write(sites.project(tmp_path, {"a.yaml": {}, "_project.yaml": "pages: [n.md]"}), {"n.md": "# Notes\n\nAs drawn."})
    with sites.serve(tmp_path, "mkdocs", options=["--clean"]) as url:
        write(tmp_path / "beams", {"a.yaml": {"title": "Renamed"}})
        assert sites.wait_for(f"{url}beams/a/", lambda page: "Renamed" in page)
        write(tmp_path, {"n.md": "# Notes\n\nAs built."})
        assert sites.wait_for(f"{url}beams/_page-n/", lambda page: "As built" in page)
