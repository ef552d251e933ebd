"""The job as it was at an issued revision, or at one of git."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

from beambook.book.book import Book, read_book
from beambook.book.revisions import history
from beambook.book.revisions.issued import Summaries, archive_name, issued_names, read_issued
from beambook.book.source.locate import Place
from beambook.document.blocks import listed


class Earlier(NamedTuple):
    """`book` is checked afresh, without the logo and the engineer's own pages.

    `summaries` are the results as they were issued, which a later release may have corrected. Git has none.
    `differs` says whether a file that the project names is new or has changed since.
    """

    book: Book
    summaries: Summaries
    differs: Callable[[Path], bool]


def job_at(revision: str, place: Place) -> Earlier:
    """The name of an issued revision comes before a branch or a tag of that name."""
    if issued := read_issued(revision, place):
        book = read_book(place._replace(unsaved=issued.in_beams_folder, on_disk=False))
        return Earlier(
            book, issued.summaries, lambda path: not history.is_same(issued.inputs.get(archive_name(path, place)), path)
        )
    try:
        files = history.files_at(revision, place.root, place.project)
    except history.GitError as error:
        if names := issued_names(place):
            raise history.GitError(f"Name an issued revision: there {_are(names)}. {error}") from None
        raise
    return Earlier(read_book(place._replace(unsaved=files, on_disk=False)), {}, partial(history.differs_from, revision))


def _are(names: list[str]) -> str:
    return f"{'are' if len(names) > 1 else 'is'} {listed(names)}"
