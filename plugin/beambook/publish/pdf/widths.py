"""About how wide things set, in points. Having Typst measure them would lay each one out twice.

A wrong estimate only makes a line wrap.
"""

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

from beambook.document import blocks as doc

_SHEET = 525
_LETTER, _CELL_INSETS, _BOLD = 4.0, 8, 1.15
_OWN_WIDTHS = {doc.Bar: 50.0, doc.Verdict: 22.0}
_SHARES_OF_SPARE = {"w": 1.5, "r": 1.0, "l": 0.5}

_FRACTION = re.compile(r"frac\(([^()]*), ([^()]*)\)")
_INNERMOST = re.compile(r"(attach|sqrt|abs|min|)\(([^()]*)\)")
_SUBSCRIPT = re.compile(r'_"([^"]*)"')
_OPERATOR = re.compile(r" (?:times|[-+=]) ")
_UNSEEN = re.compile(r' thin |, tr: |["^]')
_MATH_LETTER = 4.2
_NAME, _LONG_NAME, _NAME_LETTER, _GUTTER = 78, 200, 3.8, 5
_TWO_LINES = 0.62
FACT_COLUMNS, _TIGHT = 4, 0.9


class TextLine(NamedTuple):
    """The widths of a line of working. A tall one has room for a name of two lines."""

    name: float
    equation: float
    is_tall: bool


def _text(text: doc.Text) -> tuple[float, float]:
    """The width on one line, and that of the longest word."""
    whole = word = 0.0
    for part in doc.inlines(text):
        if isinstance(part, doc.Bar | doc.Verdict):
            whole, word = whole + _OWN_WIDTHS[type(part)], max(word, _OWN_WIDTHS[type(part)])
        elif not isinstance(part, doc.Remark):
            words = part if isinstance(part, str) else part[0]
            whole += _LETTER * len(words)
            word = max(word, 1.12 * _LETTER * max(map(len, words.split()), default=0))
    return max(whole, word), word


def columns(alike: Sequence[doc.Table]) -> list[float]:
    """For tables that have one head, and so line up. Spare width is shared out."""
    table, rows = alike[0], [row for each in alike for row in each.rows]
    sizes = [list(map(_text, cells)) for cells in zip(table.head, *rows, strict=True)]
    natural = [_CELL_INSETS + max(_BOLD * cells[0][0], *(whole for whole, _ in cells)) for cells in sizes]
    spare = _SHEET - sum(natural)
    if spare >= 0:
        shares = [_SHARES_OF_SPARE[kind] for kind in table.align]
        return [width + spare * share / sum(shares) for width, share in zip(natural, shares, strict=True)]
    least = [min(_CELL_INSETS + max(_BOLD * cells[0][1], *(word for _, word in cells)), _SHEET / 4) for cells in sizes]
    # A column wants room by how much of its text would wrap. The root keeps it from taking that of all the others.
    wants = [
        sum(max(_CELL_INSETS + whole - width, 0) for whole, _ in cells) ** 0.5
        for cells, width in zip(sizes, least, strict=True)
    ]
    room = max(_SHEET - sum(least), 0)
    widths = list(least)
    for index in sorted(range(len(wants)), key=lambda i: (natural[i] - least[i]) / (wants[i] or math.inf)):
        extra = min(natural[index] - least[index], room * wants[index] / (sum(wants) or 1))
        widths[index] += extra
        room, wants[index] = room - extra, 0
    return widths


def _equation(sides: Sequence[str]) -> float:
    """Of the sides of an equation in Typst's notation. Each piece is replaced by as many letters as it is wide."""
    text = _SUBSCRIPT.sub(lambda found: "x" * round(0.3 + 0.75 * len(found[1])), " = ".join(sides))
    text = _UNSEEN.sub("", _OPERATOR.sub("xxx", text))
    while "(" in text:
        text, fractions = _FRACTION.subn(lambda found: max(found[1], found[2], key=len), text)
        if not fractions:
            text = _INNERMOST.sub(_flattened, text, count=1)
    return _MATH_LETTER * (len(text) - 0.5 * (text.count(".") + text.count(",")))


def line(name: str, sides: Sequence[str]) -> TextLine:
    return TextLine(_NAME_LETTER * len(name), _equation(sides), any("frac" in side for side in sides))


def of_one(line: TextLine) -> list[float]:
    """The width of the name of a line that has a row to itself."""
    wanted = line.name * (_TWO_LINES if line.is_tall else 1)
    return [max(_NAME, min(wanted, _LONG_NAME, _SHEET - _GUTTER - line.equation))]


def of_two(first: TextLine, second: TextLine) -> list[float] | None:
    """The widths of the first name, the first equation and the second name on one row. None if they do not fit."""
    names = [max(_NAME, _TWO_LINES * line.name) for line in (first, second)]
    room = _SHEET - sum(names) - 3 * _GUTTER
    if first.equation + second.equation > room:
        return None
    return [names[0], max(first.equation, min(room / 2, room - second.equation)), names[1]]


def fits_beside_heading(text: doc.Text) -> bool:
    return _text(text)[0] < 0.8 * _SHEET


def fact_spans(rows: Sequence[tuple[str, doc.Text]]) -> list[int]:
    """How many columns each fact takes. One that ends a row takes the rest of it."""
    spans: list[int] = []
    for label, text in rows:
        width = _TIGHT * _text([label, ": ", *doc.inlines(text)])[0]
        wanted = min(FACT_COLUMNS, math.ceil(width * FACT_COLUMNS / _SHEET))
        left = -sum(spans) % FACT_COLUMNS
        if 0 < left < wanted:
            spans[-1] += left
        spans.append(wanted)
    return [*spans[:-1], spans[-1] + -sum(spans) % FACT_COLUMNS] if spans else []


def _flattened(found: re.Match[str]) -> str:
    return "x" * {"attach": 0, "min": 5}.get(found[1], 2) + found[2].replace(", ", ",x")
