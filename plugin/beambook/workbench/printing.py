"""Making a PDF in the background, so that the page can show how far it has come."""

import tempfile
import threading
from collections.abc import Callable
from pathlib import Path

from beambook.book.book import read_book
from beambook.book.revisions import issued
from beambook.book.revisions.resubmittal import resubmittal
from beambook.book.schedule import shortfalls
from beambook.book.source.locate import Place
from beambook.inputs.problems import InputError, Refusal, quoted
from beambook.workbench.web import Json, explained


class Printing:
    """One run. It reads the saved files for itself, and shares no results with the editor.

    When it `is_done` it has either a `refusal`, or the `pdf`, a `name` for it and what the engineer should be `told`.
    """

    def __init__(self, place: Place) -> None:
        self._place = place
        self._count = self._done = 0
        self.is_done = False
        self.pdf, self._name, self._refusal = b"", "", ""
        self._told: list[str] = []

    def progress(self) -> Json:
        if self._refusal:
            raise Refusal(self._refusal)
        state = {"isDone": self.is_done, "done": self._done, "count": self._count}
        return state | {"name": self._name, "told": self._told}

    def start(self, work: Callable[[], None]) -> None:
        def run() -> None:
            try:
                work()
            except Exception as error:
                self._refusal = explained(error)
            self.is_done = True

        threading.Thread(target=run, daemon=True).start()

    def _advance(self, members: int) -> None:
        self._done += members

    def submittal(self, brief: bool, since: str) -> None:
        from beambook.publish.pdf.submittal import write_pdf  # Typst is loaded only to make a PDF

        book = read_book(self._place)
        if book.problems:
            raise InputError(book.problems)
        if since and since not in issued.issued_names(self._place):
            raise Refusal(f"No revision {quoted(since)} has been issued.")
        revised = resubmittal(book, since) if since else None
        self._count = len(revised.members if revised else book.entries)
        with tempfile.TemporaryDirectory() as folder:
            warnings = write_pdf(book, Path(folder, issued.PDF), brief, self._advance, revised)
            self.pdf = Path(folder, issued.PDF).read_bytes()
        changed = [f"{self._count} of {len(book.entries)} members changed since {since}."] if since else []
        self._name = f"changes since {since}.pdf" if since else issued.PDF
        self._told = [*changed, *shortfalls(book), *warnings]

    def issue(self, revision: str, description: str, brief: bool, count: int) -> None:
        from beambook.publish.issuing import issue

        self._count = count
        book, folder, warnings = issue(self._place, revision, description, brief, self._advance)
        self.pdf, self._name = (folder / issued.PDF).read_bytes(), f"revision {folder.name}.pdf"
        kept = f"Issued revision {folder.name}. Its record is in {issued.FOLDER}/{folder.name}, in the job's folder."
        self._told = [kept, *shortfalls(book), *warnings]
