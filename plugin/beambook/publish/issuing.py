"""Issuing a revision: its row in the project's table, and a record that is never written over."""

import datetime
import json
import shutil
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path

from beambook.book.book import Book, read_book
from beambook.book.revisions import issued
from beambook.book.revisions.diff import summary
from beambook.book.source.files import Files
from beambook.book.source.listing import Listings
from beambook.book.source.locate import Place
from beambook.book.source.names import PROJECT, id_key, refuse_unsafe_name
from beambook.document.project import Project, Revision
from beambook.inputs.decoding import as_saved, plain_text, saved_like
from beambook.inputs.editing import Edit, appended, as_text, edited
from beambook.inputs.problems import InputError, Refusal, quoted
from beambook.publish import replacing, saving
from beambook.publish.data import result_json
from beambook.publish.pdf.submittal import write_pdf


def issue(
    place: Place, name: str, description: str = "", brief: bool = False, advance: Callable[[int], object] = int
) -> tuple[Book, Path, list[str]]:
    """Gives the book as issued, the folder of its record and Typst's warnings. If it fails, nothing is changed."""
    name, description = name.strip(), " ".join(description.split())
    folder = _unused_folder(place, name)
    listings = Listings(Files(place.root, place.project))
    saved = {file: (place.root / file).read_bytes() for file in listings.files()}
    place = place._replace(chosen=(), unsaved=saved)  # what is printed is what is kept, even if a file is saved now
    project = _valid(read_book(place)).project
    file = listings[""].settings.get(PROJECT, f"{PROJECT}.yaml")
    row = Revision(name, datetime.date.today().isoformat(), description)
    listed = _with_row(saved.get(file, b""), file, project, row)
    book = _valid(read_book(place._replace(unsaved={**saved, file: listed})))
    row = book.project.revisions[-1] if book.project.revisions else Revision("")
    if row.revision != name or description not in ("", row.description):
        raise Refusal(f"The revision cannot be added to {file}. Add it to `revisions` there, and issue it again.")

    with ExitStack() as undo:
        if not folder.parent.is_dir():
            folder.parent.mkdir()
            undo.callback(folder.parent.rmdir)
        hidden = folder.with_name(replacing.temporary_name())
        hidden.mkdir()
        undo.callback(shutil.rmtree, hidden)
        warnings = write_pdf(book, hidden / issued.PDF, brief, advance)
        for record, data in _records(book, {**saved, file: listed}, row).items():
            with replacing.naming(folder / record):
                (hidden / record).write_bytes(data)
        if listed != saved.get(file):
            rewrite = saving.Rewrite(place.root / file, saved.get(file), listed)
            saving.save(rewrite)
            undo.callback(saving.save, rewrite.undone())
        hidden.rename(_unused_folder(place, name))
        undo.pop_all()
    return book, folder, warnings


def _unused_folder(place: Place, name: str) -> Path:
    refuse_unsafe_name(name)
    if ".." in name:
        raise Refusal(f"{quoted(name)} has two periods in a row, which `diff` would read as a range. Choose another.")
    every = place.project / issued.FOLDER
    if any(id_key(other.name) == id_key(name) for other in every.glob("*")):
        raise Refusal(f"Revision {name} has been issued, and is never written over. Give the next one's name.")
    return every / name


def _valid(book: Book) -> Book:
    if book.problems:
        raise InputError(book.problems)
    if not book.entries:
        raise Refusal("The job has no members, so there is nothing to issue.")
    return book


def _with_row(data: bytes, file: str, project: Project, row: Revision) -> bytes:
    """A row that the engineer has typed already is kept.

    The title block is to show the new row, so `revision` and `date` go. They become the first row if there is none.
    """
    text, names = plain_text(as_saved(data, file)), [id_key(other.revision) for other in project.revisions]
    if id_key(row.revision) in names and project.revision != row.revision:
        raise Refusal(f"The table of revisions has {row.revision}, and ends with {project.revision}. Give a new name.")
    try:
        if id_key(row.revision) in names:
            described = Edit(("revisions", len(names) - 1, "description"), row.description)
            return saved_like(data, edited(text, [described]), file) if row.description else data
        if project.revision not in ("", row.revision) and not names:
            text = appended(text, "revisions", _as_yaml(Revision(project.revision, project.date)))
        text = edited(appended(text, "revisions", _as_yaml(row)), [Edit(("revision",), None), Edit(("date",), None)])
    except LookupError:  # the table comes from a YAML anchor
        return data
    return saved_like(data, text, file)


def _as_yaml(row: Revision) -> str:
    pairs = (f"{key}: {as_text(text, in_brackets=True)}" for key, text in row._asdict().items() if text)
    return f"{{{', '.join(pairs)}}}"


def _records(book: Book, files: dict[str, bytes], row: Revision) -> dict[str, bytes]:
    place = book.place
    inputs = {path: path.read_bytes() for path in book.project.named_files if path.is_file()}
    inputs |= {place.root / file: data for file, data in files.items()}
    named = {issued.archive_name(path, place): data for path, data in inputs.items()}
    summaries = {entry.id: summary(entry) for entry in book.entries.values()}
    results = f"{json.dumps(result_json([book]), indent=2)}\n".encode()
    return issued.record_files(issued.Issued(named, summaries), row) | {issued.RESULTS: results}
