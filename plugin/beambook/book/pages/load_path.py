"""The load path as pictures: each beam stands to the left of those that carry it."""

from collections.abc import Iterator, Sequence

from beambook.book.book import Book
from beambook.calc.dimensions import as_drawn
from beambook.document.blocks import shortened
from beambook.document.drawing import FONT, GRAY, WIDTH, Picture
from beambook.document.svg import canvas, text
from beambook.materials.section import times
from beambook.sheets.page.parts import mark_in

_MOST_LEVELS, _MOST_ROWS = 9, 20
_LETTERS_OF_BOTH = 22  # a narrower box leaves an OK to its color, to have room for the size
_ROW, _BOX, _GAP = 54, 44, 22
_COLORS = {"OK": "#2e9e5b", "NG": "#e0453a"}


def groups(levels: dict[str, int], links: Sequence[tuple[str, str]]) -> Iterator[dict[str, int]]:
    """The beams that are linked to each other, with their levels, neighbors first."""
    neighbors: dict[str, list[str]] = {beam_id: [] for beam_id in levels}
    for carried, carrier in links:
        neighbors[carried].append(carrier)
        neighbors[carrier].append(carried)
    for start in levels:
        group, stack = {}, [start]
        while stack:
            if (beam_id := stack.pop()) in neighbors:
                group[beam_id] = levels[beam_id]
                stack += reversed(neighbors.pop(beam_id))
        if group:
            yield group


def picture(book: Book, group: dict[str, int], links: Sequence[tuple[str, str]]) -> Picture | None:
    """None for a group that is too large to read as a picture."""
    columns = max(group.values()) + 1
    if columns > _MOST_LEVELS or len(group) > columns * _MOST_ROWS:
        return None
    pitch = (WIDTH - 2 + _GAP) / max(columns, 4)
    width = pitch - _GAP
    links = [link for link in links if link[0] in group]
    rows = _rows(group, links)
    if max(rows.values()) >= _MOST_ROWS:
        return None
    parts = []
    for carried, carrier in links:
        start, end = 1 + group[carried] * pitch + width, 1 + group[carrier] * pitch
        high, low = (rows[beam_id] * _ROW + 2 + _BOX / 2 for beam_id in (carried, carrier))
        bend = end - _GAP / 2 - 3
        curve = f"M{start:.0f},{high}H{end - _GAP:.0f}C{bend:.0f},{high} {bend:.0f},{low} {end - 6:.0f},{low}"
        parts += [
            f'<path d="{curve}" fill="none" stroke="{GRAY}"/>',
            f'<path d="M{end:.0f},{low}l-7,-4v8z" fill="{GRAY}"/>',
        ]
    letters = int(width / (0.52 * FONT)) - 1
    for beam_id, row in rows.items():
        entry, x, y = book.entries[beam_id], 1 + group[beam_id] * pitch, row * _ROW + 2
        color = _COLORS.get(entry.verdict, GRAY)
        design = entry.design
        size = as_drawn(times(design.plies, design.size)) if design else ""
        status = f"{entry.verdict} · {size}" if size else entry.verdict
        if entry.verdict == "OK" and letters < _LETTERS_OF_BOTH:
            status = size
        parts += [
            f'<rect x="{x:.0f}" y="{y}" width="{width:.0f}" height="{_BOX}" rx="3" stroke="{color}" fill="{color}" '
            'fill-opacity="0.08"/>',
            text(x + 5, y + 13, shortened(entry.name, letters), "start"),
            text(x + 5, y + 26, shortened(status, letters), "start", ' font-weight="bold"'),
        ]
        marks = (mark_in(book.entries[carrier].name) for carried, carrier in links if carried == beam_id)
        below = ", ".join(marks)  # in words too, since lines that cross are hard to follow
        if design and not design.supports:
            below = "soil"
            parts.append(_soil(x, y + _BOX, width))
        if below:
            parts.append(text(x + 5, y + 39, shortened(f"on {below}", letters), "start", ' opacity="0.75"'))
    told = "; ".join(f"{book.entries[a].name} bears on {book.entries[b].name}" for a, b in links)
    return Picture(canvas((max(rows.values()) + 1) * _ROW, parts), told)


def _rows(group: dict[str, int], links: Sequence[tuple[str, str]]) -> dict[str, int]:
    """Each member is followed by those that carry it, so that lines from different members seldom run together.

    A member keeps its row clear up to its last carrier, so that no line runs behind a box.
    """
    rows: dict[str, int] = {}
    taken: set[tuple[int, int]] = set()

    def place(name: str, row: int) -> None:
        carriers = sorted((b for a, b in links if a == name), key=lambda carrier: -group[carrier])
        reach = range(group[name], group[carriers[0]] if carriers else group[name] + 1)
        while any((level, row) in taken for level in reach):
            row += 1
        rows[name] = row
        taken.update((level, row) for level in reach)
        for carrier in carriers:
            if carrier not in rows:
                place(carrier, row)

    for name in sorted(group, key=group.__getitem__):
        if name not in rows:
            place(name, 1 + max((row for level, row in taken if level <= group[name] + 1), default=-1))
    return rows


def _soil(x: float, y: float, width: float) -> str:
    """The hatching under a member that stands on the ground."""
    strokes = "".join(f"M{x + step:.0f},{y}l-5,6" for step in range(6, int(width), 6))
    return f'<path d="{strokes}" stroke="{GRAY}"/>'
