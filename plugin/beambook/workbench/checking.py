"""The job as it is saved, and as it would be with the unsaved text."""

from typing import NamedTuple

from beambook.book.book import Book, BookEntry, read_book
from beambook.book.source.locate import Place
from beambook.inputs.problems import InputError, Problem
from beambook.publish.site.watching import LiveBook
from beambook.workbench.files import JobFiles

_UNREADABLE = b"["
_READS_BETWEEN_SWEEPS = 40
"""Results are kept this long, so that a slip while typing does not make the members beneath it be checked again."""


class Effect(NamedTuple):
    """A member whose verdict or size differs between two books. `before` is None if it is new."""

    before: BookEntry | None
    after: BookEntry


def effects(then: Book, now: Book) -> list[Effect]:
    """Gives those that no longer pass first."""

    def result(entry: BookEntry | None) -> tuple[str, str] | None:
        return entry and (entry.verdict, entry.sheet.called_out if entry.sheet else "")

    found = (Effect(then.entries.get(entry.id), entry) for entry in now.entries.values())
    changed = [effect for effect in found if result(effect.before) != result(effect.after)]
    return sorted(changed, key=lambda effect: effect.after.verdict == "OK")


class Checker:
    """It keeps its own results, apart from those of the site's build. `reads` counts the changes seen on disk."""

    def __init__(self, files: JobFiles) -> None:
        self._files, self._live = files, LiveBook()
        self.memo = self._live.memo
        self._saved: Book | None = None
        self._edited: tuple[dict[str, bytes], Book] | None = None
        self.reads = self._edits = 0

    def forget(self) -> None:
        """For after a save of its own, which the files' times may be too coarse to show."""
        self._saved = None

    def saved(self) -> Book:
        if self._saved is None or self._live.change() is not None:
            self._saved, self._edited = self._live.read(self._files.place), None
            self.reads += 1
        return self._saved

    def edited(self, saved: Book) -> Book:
        """Gives the `saved` book with every draft. One that cannot be saved is an error, and has no verdict."""
        unsaved: dict[str, bytes] = {}
        problems: list[Problem] = []
        for file, draft in self._files.drafts().items():
            try:
                unsaved[file] = self._files.as_bytes(file, draft.text)
            except InputError as error:
                unsaved[file] = _UNREADABLE
                problems += error.problems
        if not unsaved:
            return saved
        if self._edited is None or self._edited[0] != unsaved:
            self._edited = unsaved, self.read(saved.place._replace(unsaved=unsaved))
        book, unsavable = self._edited[1], {problem.file for problem in problems}
        return book._replace(problems=(*problems, *(each for each in book.problems if each.file not in unsavable)))

    def read(self, place: Place) -> Book:
        self._edits += 1
        if self._edits % _READS_BETWEEN_SWEEPS == 0:
            self.memo.sweep()
        return read_book(place, self.memo)
