"""Each member's page, with all that it depends on."""

from collections.abc import Iterator
from typing import NamedTuple

from beambook.book.book import Book, BookEntry
from beambook.book.schedule import carriers
from beambook.document.blocks import Banner, Document, Heading, Link, Notice, Paragraph, SiteHeading
from beambook.members.kinds import KIND_OF
from beambook.sheets.kind import Context


class Subject(NamedTuple):
    """All that a member's page depends on, and so the key under which the page may be kept."""

    entry: BookEntry
    context: Context


def subjects(book: Book) -> Iterator[Subject]:
    by_carried = carriers(book)
    for entry in book.in_plan_order:
        links = [load.link.beam for load in entry.sheet.member.linked_loads if load.link] if entry.sheet else []
        names = tuple((other, book.names.get(other, other)) for other in links)
        yield Subject(entry, Context(book.project.title_block, entry.file, by_carried.get(entry.id, ()), names))


def member_document(subject: Subject, brief: bool = False) -> Document:
    entry = subject.entry
    if entry.sheet is None:
        banner = Banner(entry.verdict, "This member has no verdict until its input is fixed.")
        cause = [Paragraph(["The error is in ", Link(entry.to_fix, entry.to_fix), "."])] if entry.to_fix else []
        return Document(
            entry.name, entry.file, [banner, Notice("Errors", list(map(str, entry.problems)), severe=True), *cause]
        )
    document = KIND_OF[entry.sheet.member.kind].document(entry.sheet, subject.context, brief)
    return _with_disclaimer(document, subject.context.project.disclaimer)


def _with_disclaimer(document: Document, disclaimer: str) -> Document:
    """It ends the part of the page that is printed."""
    blocks = list(document.blocks)
    if disclaimer:
        end = len(blocks)
        for index in reversed([i for i, block in enumerate(blocks) if isinstance(block, Heading)]):
            if not isinstance(blocks[index], SiteHeading):
                break
            end = index
        blocks.insert(end, Paragraph(disclaimer, small=True))
    return document._replace(blocks=blocks)
