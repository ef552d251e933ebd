"""A save changes what was edited and nothing else, and never overwrites what it has not seen."""

import codecs
import errno
import os
import stat
from pathlib import Path

import pytest

from beambook.publish import saving
from tests.workbench.clients import JOB, Refused, contents

GIRDER = JOB["floor/B1.yaml"] + "notes: 20°\xa0roof\n"
WAYS = {
    "plain": lambda text: text.encode(),
    "Windows line endings": lambda text: text.replace("\n", "\r\n").encode(),
    "old Mac line endings": lambda text: text.replace("\n", "\r").encode(),
    "mixed line endings": lambda text: text.replace("\n", "\r\n", 3).encode(),
    "no last line ending": lambda text: text.rstrip("\n").encode(),
    "UTF-8 with a mark": lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    "UTF-16": lambda text: codecs.BOM_UTF16_LE + text.replace("\n", "\r\n").encode("utf-16-le"),
    "UTF-16, high byte first": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "UTF-16 with no mark": lambda text: text.encode("utf-16-le"),
    "UTF-32": lambda text: codecs.BOM_UTF32_BE + text.encode("utf-32-be"),
    "Windows-1252": lambda text: text.replace("\n", "\r\n").encode("cp1252"),
}


@pytest.mark.parametrize("way", WAYS)
def test_a_saved_file_differs_only_where_it_was_edited(bench, beams, way):
    file = beams / "floor/B1.yaml"
    file.write_bytes(WAYS[way](GIRDER))
    others = contents(beams)
    assert bench.edit("check", "floor/B1", "9 ft", "8 ft")["page"]
    assert contents(beams) == others
    bench.edit("save", "floor/B1", "8 ft", "8.5 ft")
    assert contents(beams) == others | {"floor/B1.yaml": WAYS[way](GIRDER.replace("9 ft", "8.5 ft"))}


def test_a_new_line_takes_the_files_own_ending(bench, beams):
    (beams / "floor/B1.yaml").write_bytes(WAYS["UTF-16"](GIRDER))
    bench.edit("save", "floor/B1", "span:", "title: Girder\nspan:")
    assert (beams / "floor/B1.yaml").read_bytes() == WAYS["UTF-16"](GIRDER.replace("span:", "title: Girder\nspan:"))


def test_a_sign_that_the_files_encoding_lacks_is_an_error_at_its_line(bench, beams):
    (beams / "floor/B1.yaml").write_bytes(data := WAYS["Windows-1252"](GIRDER))
    checked = bench.edit("check", "floor/B1", "9 ft", "9′")
    assert checked["page"] is None
    assert [(each["line"], "Windows-1252" in each["text"]) for each in checked["problems"]] == [(3, True)]
    with pytest.raises(Refused, match="Windows-1252"):
        bench.edit("save", "floor/B1", "3 in", "4 in")
    assert (beams / "floor/B1.yaml").read_bytes() == data


def test_an_outside_edit_is_never_overwritten_and_both_texts_are_shown(bench, beams):
    bench.edit("check", "floor/B1", "9 ft", "8 ft")
    (beams / "floor/B1.yaml").write_text(theirs := JOB["floor/B1.yaml"].replace("4x12", "6x12"))
    answer = bench.edit("save", "floor/B1", "8 ft", "7 ft")
    assert (beams / "floor/B1.yaml").read_text() == theirs
    mine, now = ([line["text"] for line in lines if line["differs"]] for lines in answer["conflict"])
    assert (mine, now) == (["size: 4x12   # as drawn", "span: 7 ft"], ["size: 6x12   # as drawn", "span: 9 ft"])
    # Only a save that names the text that was shown replaces it.
    draft = bench("open", name="floor/B1")["draft"]
    assert "conflict" in bench("save", name="floor/B1", **draft)
    assert "conflict" not in bench("save", name="floor/B1", text=draft["text"], base=answer["version"])
    assert "7 ft" in (beams / "floor/B1.yaml").read_text()


def test_an_edit_that_lands_while_the_new_file_is_written_is_kept(bench, beams, monkeypatch):
    monkeypatch.setattr(os, "fsync", lambda _: (beams / "floor/B1.yaml").write_text("theirs"))
    assert "conflict" in bench.edit("save", "floor/B1", "9 ft", "8 ft")
    assert contents(beams / "floor") == {"B1.yaml": b"theirs", "J1.yaml": JOB["floor/J1.yaml"].encode()}


def test_unsaved_text_outlives_a_file_that_another_program_removes(bench, beams):
    bench.edit("check", "floor/B1", "9 ft", "8 ft")
    (beams / "floor/B1.yaml").unlink()
    answer = bench.edit("save", "floor/B1", "8 ft", "7 ft")
    assert "conflict" in answer
    assert not (beams / "floor/B1.yaml").exists()
    bench("save", name="floor/B1", text=bench("open", name="floor/B1")["draft"]["text"], base=answer["version"])
    assert "7 ft" in (beams / "floor/B1.yaml").read_text()


def test_a_save_that_fails_leaves_the_old_file_whole_and_the_text_unsaved(bench, beams, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    before = contents(beams)
    bench.edit("check", "floor/B1", "9 ft", "8 ft")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(Refused, match=r"B1\.yaml: No space left"):
        bench.edit("save", "floor/B1", "8 ft", "8 ft")
    assert contents(beams) == before
    assert "8 ft" in bench("open", name="floor/B1")["draft"]["text"]


@pytest.mark.parametrize(("held_for", "is_saved"), [(3, True), (99, False)])
def test_a_save_is_tried_again_while_another_program_holds_the_file(bench, beams, monkeypatch, held_for, is_saved):
    tries, replace = [], Path.replace

    def as_on_windows(source, target):
        tries.append(target.name)
        if target.name == "B1.yaml" and len(tries) <= held_for:
            raise PermissionError(errno.EACCES, "Access is denied")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", as_on_windows)
    monkeypatch.setattr(saving.time, "sleep", lambda _: None)
    if is_saved:
        bench.edit("save", "floor/B1", "9 ft", "8 ft")
    else:
        with pytest.raises(Refused, match="open in another program"):
            bench.edit("save", "floor/B1", "9 ft", "8 ft")
    assert len(tries) > 3
    assert contents(beams).keys() == JOB.keys()
    assert ("8 ft" in (beams / "floor/B1.yaml").read_text()) == is_saved


def test_a_save_keeps_permissions_and_links(bench, beams):
    (beams / "floor/B1.yaml").rename(target := beams.parent / "girder.yaml")
    (beams / "floor/B1.yaml").symlink_to(target)
    target.chmod(0o660)
    bench.edit("save", "floor/B1", "9 ft", "8 ft")
    assert (beams / "floor/B1.yaml").is_symlink()
    assert (stat.S_IMODE(target.stat().st_mode), "8 ft" in target.read_text()) == (0o660, True)


def test_several_changes_are_all_made_or_none(beams):
    before = contents(beams)
    with pytest.raises(saving.ChangedMeanwhile):
        saving.save(
            saving.Rewrite(beams / "B2.yaml", None, b"new"),
            saving.Rewrite(beams / "floor/B1.yaml", before["floor/B1.yaml"], None),
            saving.Rewrite(beams / "floor/J1.yaml", None, b"is there already"),
        )
    assert contents(beams) == before


def test_unsaved_text_survives_another_files_save_and_a_restart(bench, beams, start):
    bench.edit("check", "floor/B1", "9 ft", "8 ft")
    bench.edit("save", "floor/J1", "12 ft", "11 ft")
    again = start()
    assert again("open", name="floor/B1")["draft"]["text"] == JOB["floor/B1.yaml"].replace("9 ft", "8 ft")
    assert [file["id"] for file in again("job")["files"] if file["isUnsaved"]] == ["floor/B1"]
    assert contents(beams.parent).keys() == {f"beams/{file}" for file in JOB}


def test_text_that_is_typed_back_or_discarded_is_no_draft(bench):
    bench.edit("check", "floor/B1", "9 ft", "8 ft")
    bench.edit("check", "floor/B1", "8 ft", "9 ft")
    bench.edit("check", "floor/J1", "12 ft", "8 ft")
    bench("discard", name="floor/J1")
    assert not any(file["isUnsaved"] for file in bench("job")["files"])
