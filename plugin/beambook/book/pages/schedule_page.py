"""The schedule: the whole job on one page."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby

from beambook.book.book import Book, BookEntry
from beambook.book.links.audit import left_open
from beambook.book.pages.criteria_page import criteria_document
from beambook.book.pages.load_path import groups, picture
from beambook.book.schedule import drawing_schedules, load_path, take_off
from beambook.book.source.names import level_name
from beambook.calc.dimensions import as_drawn
from beambook.calc.rounding import fixed
from beambook.document.blocks import (
    Banner,
    Bar,
    Block,
    Document,
    Download,
    Heading,
    Inline,
    Link,
    Notice,
    Paragraph,
    Remark,
    SiteHeading,
    SiteNotice,
    Table,
    Text,
    TitleBlock,
    Verdict,
    capital,
    joined,
)
from beambook.members.kinds import GROUPS
from beambook.sheets.findings import words_of

_FAILING_NAMED = 10


def schedule_document(book: Book, downloads: Sequence[Download] = ()) -> Document:
    """On the site, the design criteria are a part of it. The PDF gives them a sheet of their own."""
    title = "Beam schedule" if all(entry.group.by_folder for entry in book.entries.values()) else "Member schedule"
    criteria = criteria_document(book)
    blocks = [
        *_status(book),
        *([Paragraph(["Download: ", *joined(" · ", downloads)])] if downloads else []),
        TitleBlock(book.project, title),
        *_members(book),
        *_for_the_drawings(book),
        *_load_path(book),
        *_open_reactions(book),
        SiteHeading(criteria.title),
        *(SiteHeading(*block) if isinstance(block, Heading) else block for block in criteria.blocks),
        *_take_off(book),
    ]
    return Document(title, book.project.name or "Every member of the job, with its verdict.", blocks)


def _status(book: Book) -> Iterator[Block]:
    counts = Counter(entry.verdict for entry in book.entries.values())
    if not book.entries and not book.problems:
        yield Notice("No beams yet", ["Add a .yaml file to the beams folder."])
        return
    verdict = "Invalid" if book.problems else "OK" if book.ok else "NG"
    invalid = f", {counts['Invalid']} invalid" if book.problems else ""
    yield Banner(
        verdict,
        f"{counts['OK']} OK, {counts['NG']} NG{invalid}."
        + f" {left_open(len(book.open_reactions))}" * book.is_left_open,
    )
    if 0 < counts["NG"] <= _FAILING_NAMED:
        links = [Link(entry.name, entry.id) for entry in book.in_plan_order if entry.verdict == "NG"]
        yield Paragraph(["Failing: ", *joined("; ", links)])
    if book.problems:
        yield Notice("Errors", list(map(str, book.problems)), severe=True)
    if book.warnings:
        yield SiteNotice("Warnings", list(map(str, book.warnings)))


def _members(book: Book) -> Iterator[Block]:
    """A table of beams for each level, and then one for each other group of members."""
    entries = book.in_plan_order
    by_folder = groupby((e for e in entries if e.group.by_folder), lambda e: level_name(e.id) or e.group.heading)
    tables = [(heading, list(some)) for heading, some in by_folder]
    headings = dict.fromkeys(group.heading for group in GROUPS.values() if not group.by_folder)
    tables += [(heading, [entry for entry in entries if entry.group.heading == heading]) for heading in headings]
    for heading, some in tables:
        if some:
            yield Heading(heading)
            yield _table(some)
    if entries:
        told = "An overhang is in parentheses. The reaction is the largest, then any uplift. Each member's own page"
        yield Paragraph(f"{told} gives its requirements in full.", small=True)


def _table(entries: Sequence[BookEntry]) -> Table:
    """The first three columns are those that a phone has room for."""
    group = entries[0].group
    force = "Load, lb" if entries[0].design and not entries[0].design.supports else "Reaction, lb"
    head = ["Mark", "Member", "Result", "Ratio", "Governs", group.extent, force, "Requires"]
    rows = list(map(_row, entries))
    kept = [i for i in range(len(head)) if group.by_folder or any(row[i] for row in rows)]
    align = "".join("wwllllrw"[i] for i in kept)
    return Table([head[i] for i in kept], [[row[i] for i in kept] for row in rows], align, sortable=True)


def _row(entry: BookEntry) -> list[Text]:
    design, name = entry.design, Link(entry.name, entry.id)
    if design is None:
        about = entry.sheet.called_out if entry.sheet else ""
        return [name, about, Verdict(entry.verdict) if entry.verdict else "", "", "", "", "", _requires(entry)]
    reactions = [max((support.most for support in design.supports), default=design.load or 0.0)]
    if (least := min((support.least for support in design.supports), default=0.0)) <= -0.5:
        reactions.append(least)
    warned: list[Inline] = [Remark(" (see warnings)")] if design.warnings else []
    return [
        [name, *warned],
        design.called_out,
        Verdict(entry.verdict),
        Bar(design.ratio),
        capital(words_of(design.governing)),
        design.extent,
        " / ".join(map(fixed, reactions)) if design.supports or design.load is not None else "",
        _requires(entry),
    ]


def _requires(entry: BookEntry) -> str:
    return capital("; ".join(filter(None, (each.brief for each in entry.sheet.requirements)))) if entry.sheet else ""


def _for_the_drawings(book: Book) -> Iterator[Block]:
    for schedule, table in drawing_schedules(book).items():
        yield Heading(schedule.title)
        yield table
        if schedule.note:
            yield Paragraph(schedule.note, small=True)


def _load_path(book: Book) -> Iterator[Block]:
    levels, links = load_path(book)
    if links:
        yield Heading("Load path")
        yield Paragraph("From the top down: each member leads to those that carry it.")
    in_order = {entry.id: levels[entry.id] for entry in book.in_plan_order if entry.id in levels}
    for group in groups(in_order, links):
        yield picture(book, group, links) or _bears_on(book, group, links)


def _open_reactions(book: Book) -> Iterator[Block]:
    """A book of lone beams has nothing else, and its sheets give them all. So there the site alone lists them."""
    if not book.open_reactions:
        return
    is_linked = book.is_left_open or any(s.member.linked_loads or s.member.must_be_carried for s in book.sheets)
    rows: list[list[Text]] = []
    for reaction in book.open_reactions:
        entry = book.entries[reaction.id]
        spacing = entry.sheet.member.spacing if entry.sheet else None
        row = f" @ {fixed(spacing, 2)} in o.c." if spacing else ""
        uplift = fixed(-reaction.least) if reaction.least <= -0.5 else "–"
        named = entry.sheet.member.support_name(reaction.support) if entry.sheet else ""
        rows.append(
            [Link(entry.name, entry.id), capital(named) or f"R{reaction.support}{row}", fixed(reaction.most), uplift]
        )
    yield (Heading if is_linked else SiteHeading)("Open reactions")
    yield Table(["Member", "Support", "Down, lb", "Uplift, lb"], rows, "wlrr")
    yield Paragraph("No member of this book takes these reactions. What carries them is not checked.", small=True)


def _bears_on(book: Book, group: dict[str, int], links: Sequence[tuple[str, str]]) -> Table:
    below: dict[str, list[Link]] = {name: [] for name in sorted(group, key=group.__getitem__)}
    for carried, carrier in links:
        if carried in below:
            below[carried].append(Link(book.entries[carrier].name, carrier))
    rows: list[list[Text]] = [
        [Link(book.entries[name].name, name), joined("; ", carriers)] for name, carriers in below.items() if carriers
    ]
    return Table(["Member", "Bears on"], rows, "ww")


def _take_off(book: Book) -> Iterator[Block]:
    if stock := take_off(book):
        rows = [
            [capital(s.material), as_drawn(s.size), str(s.pieces), fixed(s.length / 12, 1), fixed(s.weight)]
            for s in stock
        ]
        yield SiteHeading("Material take-off")
        yield Table(["Material", "Size", "Pieces", "Length, ft", "Weight, lb"], rows, "wlrrr")
        yield Paragraph("Each file counts as one member, so a typical joist or rafter counts once.", small=True)
