"""The file that `beambook pdf` leaves, and what it shows meanwhile."""

import contextlib
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from beambook.book.book import read_books
from beambook.publish.pdf.submittal import write_pdf
from tests.publish.pdf.sheets import Pdf, command
from tests.support.attachments import png_of
from tests.support.beams import write

COMMAND = [sys.executable, "-c", "from beambook.cli import main; main()", "pdf"]


@pytest.fixture
def beams(tmp_path):
    files = {"a.yaml": {}, "b.yaml": {"loads": [{"reaction": "a", "support": 1, "at": 3}, {"snow": "20 plf"}]}}
    return write(tmp_path / "beams", files)


@pytest.fixture
def output(tmp_path):
    return write(tmp_path / "out", {"book.pdf": b"%PDF the last submittal"}) / "book.pdf"


def _is_untouched(output):
    return list(output.parent.iterdir()) == [output] and output.read_bytes() == b"%PDF the last submittal"


def test_two_runs_give_the_same_bytes_and_no_bar_in_a_pipe(beams, tmp_path):
    for seed, zone in (("1", "UTC"), ("2", "Asia/Tokyo")):
        settings = os.environ | {"PYTHONHASHSEED": seed, "TZ": zone}
        done = subprocess.run([*COMMAND, beams, "-o", tmp_path / f"{seed}.pdf"], env=settings, capture_output=True)
        assert (done.returncode, done.stderr) == (0, b"")
    assert (tmp_path / "1.pdf").read_bytes() == (tmp_path / "2.pdf").read_bytes()


def test_a_terminal_shows_a_progress_bar(beams, tmp_path):
    ours, theirs = pytest.importorskip("pty", reason="Windows has no pseudo-terminals").openpty()
    shown = b""
    with subprocess.Popen([*COMMAND, beams, "--brief", "-o", tmp_path / "book.pdf"], stdout=theirs, stderr=theirs):
        os.close(theirs)
        with contextlib.suppress(OSError):  # how Linux tells that the other end has closed
            while more := os.read(ours, 4096):
                shown += more
    os.close(ours)
    assert shown.index(b"100%") < shown.index(b"Wrote")


def test_a_complete_file_replaces_the_old_one_and_failing_beams_are_named(beams, output):
    done = command(write(beams, {"weak.yaml": {"size": "2x4"}}), "--brief", "-o", output)
    assert done.exit_code == 0
    assert "fail: weak" in done.output
    assert "Weak" in Pdf(output).parts
    assert list(output.parent.iterdir()) == [output]


def test_an_invalid_beam_stops_the_pdf(beams, output):
    done = command(write(beams, {"c.yaml": {"span": "twelve"}}), "-o", output)
    assert done.exit_code == 2
    assert "c.yaml:5" in done.output
    assert _is_untouched(output)


def test_a_logo_that_cannot_be_drawn_is_an_input_error(beams, output):
    files = {"_project.yaml": "firm: {logo: logo.png}", "logo.png": b"\x89PNG\r\n\x1a\ncut short"}
    done = command(write(beams, files), "-o", output)
    assert done.exit_code == 2
    assert "_project.yaml" in done.output
    assert "logo" in done.output
    assert _is_untouched(output)


def test_an_interrupted_run_leaves_the_old_file(beams, output):
    def interrupt(_):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        write_pdf(read_books([beams])[0], output, True, interrupt)
    assert _is_untouched(output)


def test_a_disk_that_fills_while_writing_leaves_the_old_file(beams, output, monkeypatch):
    def write_half(_, file):
        file.write(b"%PDF-1.7")
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("pypdf.PdfWriter.write", write_half)
    done = command(beams, "--brief", "-o", output)
    assert done.exit_code == 2
    assert "book.pdf: No space left" in done.output
    assert _is_untouched(output)


@pytest.mark.parametrize("held_from", ["rename", "replace"], ids=["at the start", "meanwhile"])
def test_a_pdf_that_is_open_in_a_viewer_is_kept(beams, output, monkeypatch, held_from):
    def as_windows_does(*_):
        raise PermissionError(13, "The process cannot access the file because it is being used by another process")

    monkeypatch.setattr(f"pathlib.Path.{held_from}", as_windows_does)
    done = command(beams, "--brief", "-o", output)
    assert done.exit_code == 2
    assert "book.pdf: This file is open in another program" in done.output
    assert "Close it" in done.output
    assert _is_untouched(output)


def test_the_pdf_is_written_in_its_own_folder_and_can_be_read_like_any_file_there(beams, output, monkeypatch):
    folders, rename = [], Path.replace
    monkeypatch.setattr(Path, "replace", lambda old, new: (folders.append(old.parent), rename(old, new)))
    mode = output.stat().st_mode
    assert command(beams, "--brief", "-o", output).exit_code == 0
    assert (folders, output.stat().st_mode) == ([output.parent], mode)


def test_the_logo_is_embedded_once(tmp_path):
    files = {f"b{n}.yaml": {} for n in range(11)} | {"_project.yaml": "firm: {logo: logo.png}"}
    pdf = Pdf.made(tmp_path / "book.pdf", write(tmp_path / "beams", files | {"logo.png": png_of(90, 60)}), "--brief")
    assert len(re.findall(rb"/Subtype\s*/Image", pdf.path.read_bytes())) == 1
    assert all(len(sheet.images) == 1 for sheet in pdf.reader.pages)


def test_a_warning_of_typst_is_shown_with_its_file(beams, output):
    drawing = '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="90"><foreignObject>A</foreignObject></svg>'
    done = command(write(beams, {"_project.yaml": "pages: [plan.svg]", "plan.svg": drawing}), "--brief", "-o", output)
    assert done.exit_code == 0
    assert re.search("warning: .*`plan.svg`.*foreign object", done.stderr)
