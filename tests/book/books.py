"""Small books for tests."""

from pathlib import Path

import beambook
from beambook.book.book import read_book, read_books
from beambook.book.source.locate import Place
from tests.support.beams import write


def carrying(beam_id, **where):
    """The keys of a beam whose only load is a support of another; by default its first, at midspan."""
    return {"loads": [{"reaction": beam_id, "support": 1} | (where or {"at": "6 ft"})]}


def book_of(folder, files):
    (book,) = read_books([write(folder / "beams", files)])
    return book


def result_of(folder, files):
    return beambook.check(write(folder / "beams", files))


def errors_of(result):
    return [f"{error['file']}:{error['line']}: {error['message']}" for error in result["errors"]]


def verdicts_of(book):
    return {beam_id: entry.verdict for beam_id, entry in book.entries.items()}


def in_memory(files, **place):
    """The book of files that are on no disk. `files` maps a path to its text."""
    unsaved = {name: text.encode() for name, text in files.items()}
    return read_book(Place(Path("/job/beams"), Path("/job"), unsaved=unsaved, on_disk=False, **place))


def designs_of(files):
    book = in_memory(files)
    assert not book.problems, files
    return {member_id: entry.design for member_id, entry in book.entries.items()}


def problems_of(files):
    return [f"{problem.file}:{problem.line}: {problem.message}" for problem in in_memory(files).problems]
