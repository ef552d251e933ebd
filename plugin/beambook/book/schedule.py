"""What is known only of the members together: who carries whom, and how much material there is."""

from collections import defaultdict
from graphlib import TopologicalSorter

from beambook.book.book import Book
from beambook.sheets.design import Stock
from beambook.sheets.kind import Carrier


def carriers(book: Book) -> dict[str, tuple[Carrier, ...]]:
    found: dict[str, dict[Carrier, None]] = defaultdict(dict)
    for design in book.designs:
        beam = design.member
        for link in (load.link for load in beam.loads if load.link):
            found[link.beam][Carrier(beam.id, beam.name, link.reaction_index + 1)] = None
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
