"""What a plan checker must see again after a revision, and the sheet that says why."""

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from beambook.book.book import Book
from beambook.book.pages.criteria_page import criteria_document
from beambook.book.pages.site_pages import site_documents
from beambook.book.revisions.changed_inputs import Difference, differences, named_figures
from beambook.book.revisions.diff import REMOVED, MemberChange, changes
from beambook.book.revisions.earlier import job_at
from beambook.document.blocks import (
    Block,
    Document,
    Heading,
    Link,
    Paragraph,
    Strong,
    Table,
    Text,
    Verdict,
    Working,
    capital,
)
from beambook.document.own_pages import OwnPage
from beambook.site_loads.pages.summary import site_facts


class Resubmittal(NamedTuple):
    """`members` are the ids of those to print, and `pages` the engineer's own that are new or changed."""

    changes: Document
    members: frozenset[str]
    has_new_criteria: bool
    pages: Sequence[OwnPage]
    site_sheets: Collection[str] = ()


def resubmittal(now: Book, revision: str) -> Resubmittal:
    then, as_issued, differs = job_at(revision, now.place)
    found = changes(then, now, as_issued)
    has_new_criteria = criteria_document(then) != criteria_document(now)
    pages = [page for page in now.project.pages if any(map(differs, page.paths))]
    members = frozenset(change.entry.id for change in found if change.status != REMOVED)
    earlier = then.project.revision
    title = f"Changes since {f'revision {earlier}' if earlier not in ('', now.project.revision) else 'the last issue'}"
    told = [f"Members that changed or are new: {len(members)} of {len(now.entries)}. Their sheets follow the schedule"]
    told += [", and replace those with the same mark. The sheets of all other members stand as they were issued."]
    earlier_sheets = site_documents(then)
    sheets = {
        part: new for part, new in site_documents(now).items() if _printed(new) != _printed(earlier_sheets.get(part))
    }
    again = (
        ["Design criteria"] * has_new_criteria
        + [sheet.title for sheet in sheets.values()]
        + [page.title for page in pages]
    )
    told += [f" Also issued again: {'; '.join(again)}."] if again else []
    blocks = [Paragraph("".join(told)), *_criteria(then, now), *_members(found)]
    return Resubmittal(Document(title, "", blocks), members, has_new_criteria, pages, list(sheets))


def _printed(document: Document | None) -> list[object]:
    """Lines of working are compared by their figures."""
    blocks = document.blocks if document else ()
    return [[(line.symbol, line.value) for line in b.lines] if isinstance(b, Working) else b for b in blocks]


def _stated(book: Book) -> dict[str, str]:
    stated = site_facts(book.job.site)
    stated |= {what: text for load in book.job.loads or () for what, text in named_figures(load).items()}
    for name, parts in book.project.criteria:
        stated[name] = "; ".join(f"{label}: {text}" if label else text for label, text in parts)
    return stated


def _criteria(then: Book, now: Book) -> Iterator[Block]:
    if facts := list(differences(_stated(then), _stated(now))):
        yield Heading("Design criteria")
        yield Table(["What", "Before", "After"], list(map(_cells, facts)), "www")


def _members(found: Sequence[MemberChange]) -> Iterator[Block]:
    rows: list[list[Text]] = []
    for change in found:
        entry = change.entry
        first: list[Text] = [Link(entry.name, entry.id), capital(change.status)]
        if change.status == REMOVED:
            rows.append([Strong(entry.name), "Removed", "Its sheets are withdrawn", "", ""])
            continue
        for index, fact in enumerate(dict.fromkeys((*change.inputs, *change.results))):
            rows.append([*(("", "") if index else first), *_cells(fact)])
    if rows:
        yield Heading("Members")
        yield Table(["Mark", "Status", "What", "Before", "After"], rows, "wlwww")


def _cells(fact: Difference) -> list[Text]:
    texts = (Verdict(text) if fact.what == "Verdict" and text else text or "–" for text in (fact.before, fact.after))
    return [capital(fact.what), *texts]
