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
        self._contents: dict[str, bytes] = {}  # of the saved files, so that a keystroke need not read them
        self.reads = self._edits = 0

    def forget(self) -> None:
        """For after a save of its own, which the files' times may be too coarse to show."""
        self._saved = None

    def saved(self) -> Book:
        if self._saved is None or self._live.change() is not None:
            self._saved, self._edited = self._live.read(self._files.place), None
            self._contents = self._files.contents()
            self.reads += 1
        return self._saved

    def edited(self, saved: Book) -> Book:
        """Gives the `saved` book with every draft."""
        unsaved, problems = self._unsaved()
        if not unsaved:
            return saved
        if self._edited is None or self._edited[0] != unsaved:
            self._edited = unsaved, self.read(saved.place._replace(unsaved=self._contents | unsaved))
        return _with_problems(self._edited[1], problems)

    def edited_in(self, saved: Book, file: str) -> Book:
        """Checks only one member's file and what it carries, which is quick in a job of any size.

        The other members are as they were last checked, and serve only to name those that carry it.
        """
        unsaved, problems = self._unsaved()
        place = saved.place._replace(chosen=(saved.place.root / file,), unsaved=self._contents | unsaved)
        book, last = self.read(place), self._edited[1] if self._edited else saved
        others = {key: entry for key, entry in last.entries.items() if entry.file != file}
        return _with_problems(book._replace(entries=others | book.entries), problems)

    def _unsaved(self) -> tuple[dict[str, bytes], list[Problem]]:
        """A draft that cannot be saved is an error, and leaves its members without a verdict."""
        unsaved: dict[str, bytes] = {}
        problems: list[Problem] = []
        for file, draft in self._files.drafts().items():
            try:
                unsaved[file] = self._files.as_bytes(file, draft.text)
            except InputError as error:
                unsaved[file] = _UNREADABLE
                problems += error.problems
        return unsaved, problems

    def read(self, place: Place) -> Book:
        self._edits += 1
        if self._edits % _READS_BETWEEN_SWEEPS == 0:
            self.memo.sweep()
        return read_book(place, self.memo)


def _with_problems(book: Book, problems: list[Problem]) -> Book:
    """They take the place of the book's own in their files."""
    files = {problem.file for problem in problems}
    return book._replace(problems=(*problems, *(each for each in book.problems if each.file not in files)))
