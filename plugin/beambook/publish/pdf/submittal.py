"""The submittal: which parts it has, and in what order.

Typst holds a whole document in memory, so the members are set a few at a time and bound afterwards.
"""

from collections.abc import Callable, Iterator
from itertools import chain
from pathlib import Path

from beambook.book.book import Book
from beambook.book.pages.criteria_page import criteria_document
from beambook.book.pages.member import Subject, member_document, subjects
from beambook.book.pages.schedule_page import schedule_document
from beambook.book.pages.site_pages import site_documents
from beambook.book.revisions.resubmittal import Resubmittal
from beambook.book.source.names import SUFFIXES, level_name
from beambook.document.blocks import Document, Paragraph, Strong
from beambook.inputs.problems import InputError, Problem
from beambook.publish import replacing
from beambook.publish.pdf.binding import Binder, Part
from beambook.publish.pdf.frame import UNNAMED, frame
from beambook.publish.pdf.markup import blocks, string
from beambook.publish.pdf.numbering import Named, sheet_numbers
from beambook.publish.pdf.own_pages import own_source
from beambook.publish.pdf.typesetting import Source, typeset, typeset_each

Work = tuple[list[Part], Source | bytes]
_MEMBERS_AT_A_TIME = 8
_CHANGES, _CRITERIA, _SCHEDULE = "Changes", "Criteria", "Schedule"


def write_pdf(
    book: Book,
    output: Path,
    brief: bool = False,
    advance: Callable[[int], object] = int,
    revised: Resubmittal | None = None,
) -> list[str]:
    """Gives Typst's warnings. `advance` is told how many more members are done."""
    if book.problems:
        raise InputError(book.problems)
    _refuse_to_replace(output, book)
    if replacing.is_held(output):  # said now, and not after a long wait
        raise replacing.close_it(output)
    binder, warnings = Binder(), []
    for parts, done in typeset_each(chain(_front(book, revised), _members(book, brief, revised))):
        if isinstance(done, bytes):
            binder.add_attachment(done, *parts)
        else:
            binder.add(done.pdf, parts)
            warnings += done.warnings
        advance(sum(part.key in book.entries for part in parts))
    subtitle = filter(None, (book.project.name and UNNAMED, revised and revised.changes.title))
    around = typeset(frame(book.project, " · ".join(subtitle), binder.bound))
    binder.finish(around.pdf, book.project.name or UNNAMED)
    replacing.replace(output, binder.write)
    return list(dict.fromkeys([*around.warnings, *warnings]))


def _refuse_to_replace(output: Path, book: Book) -> None:
    """Only an earlier PDF is written over, and never one that the job attaches."""
    fault = ""
    if output.suffix.lower() in SUFFIXES:
        fault = "This is the name of a member's file."
    elif output.is_file():
        with output.open("rb") as file:
            start = file.read(1024)
        if any(path.exists() and path.samefile(output) for path in book.project.named_files):
            fault = "This file is a part of the job, and would be lost."
        elif start and b"%PDF" not in start:
            fault = "This file is not a PDF, and would be lost."
    if fault:
        raise InputError([Problem(str(output), 1, f"{fault} Give `-o` another name, like `calcs.pdf`.")])


def _front(book: Book, revised: Resubmittal | None) -> Iterator[Work]:
    """The keys start with a slash, as no member's id does."""

    def alone(document: Document, number: str) -> Work:
        return [Part(f"/{number}", document.title, number)], Source([_call(document._replace(summary=""))])

    if revised:
        yield alone(revised.changes, _CHANGES)
    if not revised or revised.has_new_criteria:
        yield alone(criteria_document(book), _CRITERIA)
    for part, document in site_documents(book).items():
        if not revised or part in revised.site_sheets:
            yield [Part(f"/{part}", document.title, part)], Source([_call(document)])
    for number, page in zip(_own_numbers(book), book.project.pages, strict=True):
        if not revised or page in revised.pages:
            yield [Part(f"/{number}", page.title, number)], own_source(page)
    yield alone(schedule_document(book), _SCHEDULE)


def _own_numbers(book: Book) -> list[str]:
    return [f"Att{number}" for number, _ in enumerate(book.project.pages, 1)]


def _members(book: Book, brief: bool, revised: Resubmittal | None) -> Iterator[Work]:
    named = (Named(sheet.member.id, sheet.member.mark, sheet.member.title) for sheet in book.sheets)
    numbers = sheet_numbers(named, ["Cover", "Contents", _CHANGES, _CRITERIA, _SCHEDULE, *_own_numbers(book)])
    wanted = [subject for subject in subjects(book) if not revised or subject.entry.id in revised.members]
    for start in range(0, len(wanted), _MEMBERS_AT_A_TIME):
        some = wanted[start : start + _MEMBERS_AT_A_TIME]
        parts = [Part(e.id, e.name, numbers[e.id], level_name(e.id) or "Members") for e, _ in some]
        yield parts, Source([_call(member_document(subject, brief or _is_brief(subject))) for subject in some])


def _is_brief(subject: Subject) -> bool:
    return bool(subject.entry.sheet and subject.entry.sheet.member.report == "brief")


def _call(document: Document) -> str:
    summary = [Paragraph(Strong(document.summary))] if document.summary else []
    return f"part({string(document.title)}, {blocks([*summary, *document.blocks])})"
