"""Small books for tests."""

import beambook
from beambook.book.book import read_books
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
