"""What is known only of the members together: who carries whom, and how much material there is."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from graphlib import TopologicalSorter

from beambook.book.book import Book
from beambook.book.links.audit import left_open
from beambook.book.source.names import natural_order
from beambook.document.blocks import Link, Table, Text, joined
from beambook.sheets.design import Stock
from beambook.sheets.kind import Carrier
from beambook.sheets.page.parts import mark_in
from beambook.sheets.sheet import Schedule


def carriers(book: Book) -> dict[str, tuple[Carrier, ...]]:
    found: dict[str, dict[Carrier, None]] = defaultdict(dict)
    for sheet in book.sheets:
        beam = sheet.member
        for link in (load.link for load in beam.linked_loads if load.link and not beam.only_reads_links):
            found[link.beam] |= dict.fromkeys(Carrier(beam.id, beam.name, number) for number in link.supports)
    return {beam_id: tuple(theirs) for beam_id, theirs in found.items()}


def load_path(book: Book) -> tuple[dict[str, int], list[tuple[str, str]]]:
    """The level of each linked beam, 0 for one that carries no other, and each link as (carried, carrier)."""
    links = [(beam_id, c.id) for beam_id, theirs in carriers(book).items() if beam_id in book.entries for c in theirs]
    links = list(dict.fromkeys(links))
    above: dict[str, list[str]] = defaultdict(list)
    for carried, carrier in links:
        above[carrier].append(carried)
    levels: dict[str, int] = {}
    for beam_id in TopologicalSorter(above).static_order():
        levels[beam_id] = 1 + max((levels[carried] for carried in above.get(beam_id, ())), default=-1)
    return {beam_id: levels[beam_id] for beam_id in book.entries if beam_id in levels}, links


def drawing_schedules(book: Book) -> dict[Schedule, Table]:
    """Gives the tables that the sheets add rows to. Equal rows are merged, and name the members that use them."""
    found: dict[Schedule, dict[tuple[str, ...], Counter[str]]] = {}
    for entry in book.in_plan_order:
        for row in entry.sheet.schedule_rows() if entry.sheet else ():
            found.setdefault(row.schedule, {}).setdefault(row.cells, Counter())[entry.id] += row.pieces
    return {schedule: _table(book, schedule, rows) for schedule, rows in found.items()}


def _table(book: Book, schedule: Schedule, rows: Mapping[tuple[str, ...], Counter[str]]) -> Table:
    lines: list[list[Text]] = []
    for cells in sorted(rows, key=lambda cells: natural_order(" ".join(cells).replace("/", " "))):
        count = [str(rows[cells].total())] if schedule.is_counted else []
        users = (Link(mark_in(book.entries[user].name), user) for user in rows[cells])
        lines.append([*cells, *count, joined(", ", users)])
    head, align = (["Count", "Used at"], "rw") if schedule.is_counted else (["Used at"], "w")
    return Table([*schedule.head, *head], lines, schedule.align + align)


def take_off(book: Book) -> list[Stock]:
    """Each file counts as one member: a typical joist counts once."""
    lines: dict[tuple[str, tuple[float, ...], str], Stock] = {}
    for stock in filter(None, (design.stock() for design in book.designs)):
        key = (stock.material, stock.order, stock.size)
        if line := lines.get(key):
            stock = line._replace(
                pieces=line.pieces + stock.pieces, length=line.length + stock.length, weight=line.weight + stock.weight
            )
        lines[key] = stock
    return [lines[key] for key in sorted(lines)]


def shortfalls(book: Book) -> list[str]:
    """Gives what an engineer should know before a PDF of this book goes out."""
    failing = [entry.id for entry in book.entries.values() if entry.verdict == "NG"]
    told = [f"It shows members that fail: {', '.join(failing)}."] if failing else []
    return [*told, left_open(len(book.open_reactions))] if book.is_left_open else told
