"""The book's place in the navigation that MkDocs has built. The site's own `nav` setting is never written."""

import html
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from mkdocs.structure import StructureItem
from mkdocs.structure.files import File, InclusionLevel
from mkdocs.structure.nav import Navigation, Section
from mkdocs.structure.pages import Page

from beambook.book.source.names import id_key
from beambook.document.blocks import capital
from beambook.publish.site.files import INDEX
from beambook.publish.site.markdown import folders_of


def set_aside(pages: Iterable[File]) -> None:
    """MkDocs then neither lists these pages by their file names, nor reports that a user's `nav` omits them."""
    for file in pages:
        file.inclusion = InclusionLevel.NOT_IN_NAV


def insert(nav: Navigation, pages: Sequence[File], prefix: str) -> None:
    """The pages that `nav` lacks follow the schedule wherever it is listed. If it is not, they are a last section."""
    for file in pages:
        file.inclusion = InclusionLevel.INCLUDED
    listed = {page.file.src_uri: page for page in _adopted(nav.items, None)}
    missing = _tree([file.page for file in pages if file.page and file.src_uri not in listed], prefix)
    if not missing:
        return
    if schedule := listed.get(prefix + INDEX):
        siblings = schedule.parent.children if schedule.parent else nav.items
        at = next(number for number, item in enumerate(siblings) if item is schedule)
        if title := schedule.title:  # the title that the user gave it becomes that of a section
            del schedule.title
            siblings[at] = Section(title, [schedule, *missing])
        else:
            siblings[at + 1 : at + 1] = missing
    else:
        nav.items.append(Section(_title(prefix.strip("/").rpartition("/")[2] or "beams"), missing))
    nav.pages[:] = _adopted(nav.items, None)
    for before, after in pairwise(nav.pages):
        before.next_page, after.previous_page = after, before


def _title(folder: str) -> str:
    return html.escape(capital(folder.replace("-", " ").replace("_", " ").strip() or folder))


def _tree(pages: Iterable[Page], prefix: str) -> list[StructureItem]:
    """A section for each folder, in the order given."""
    sections: dict[str, list[StructureItem]] = {"": []}
    for page in pages:
        outer = ""
        for name in folders_of(page.file.src_uri.removeprefix(prefix)):
            inner = f"{outer}/{id_key(name)}"
            if inner not in sections:
                sections[outer].append(Section(_title(name), sections.setdefault(inner, [])))
            outer = inner
        sections[outer].append(page)
    return sections[""]


def _adopted(items: Iterable[StructureItem], parent: Section | None) -> Iterator[Page]:
    """Every page among `items`, in order. Each item is told its parent on the way."""
    for item in items:
        item.parent = parent
        if isinstance(item, Section):
            yield from _adopted(item.children, item)
        elif isinstance(item, Page):
            yield item
