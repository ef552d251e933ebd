"""A book that is read again when its files change."""

import os
from collections.abc import Iterable, Iterator
from pathlib import Path

from beambook.book.book import Book, read_book
from beambook.book.memo import Memo
from beambook.book.source.locate import Place

Stamps = dict[str, tuple[int, ...] | None]
"""For each path, figures that change when it is saved, or None if it is not there."""


def _stamps(paths: Iterable[str]) -> Stamps:
    def stamp(path: str) -> tuple[int, ...] | None:
        try:
            status = os.stat(path)  # noqa: PTH116 (a Path for each file would double the cost of a look)
        except (OSError, ValueError):
            return None
        return status.st_mtime_ns, status.st_ctime_ns, status.st_size

    return {path: stamp(path) for path in paths}


def _below(root: Path) -> Iterator[str]:
    for folder, folders, files in os.walk(root):
        folders[:] = [name for name in folders if not name.startswith(".")]
        yield folder
        yield from (f"{folder}{os.sep}{name}" for name in files if not name.startswith("."))


class LiveBook:
    """Stamps only tell when to read. What is kept in `memo` is keyed on the files' contents."""

    def __init__(self) -> None:
        self.memo = Memo()
        self._last: tuple[Path, Stamps, Stamps] | None = None

    def read(self, place: Place) -> Book:
        """Files are stamped before they are read, so that a save in between counts as a change."""
        known = _stamps(self._last[2] if self._last else ())
        self._last = place.root, _stamps(_below(place.root)), known
        self.memo.sweep()
        book = read_book(place, self.memo)
        self._last = *self._last[:2], _stamps(map(str, book.project.named_files)) | known
        return book

    def change(self) -> Stamps | None:
        """The stamps of the beams folder and of the files that it names, if they differ from those last read."""
        if self._last is None:
            return None
        root, inside, named = self._last
        now = _stamps(_below(root)), _stamps(named)
        return None if now == (inside, named) else now[0] | now[1]
