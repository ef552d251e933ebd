"""The document's blocks as Typst code, which calls the functions of `sheets.typ`.

Text only ever appears inside a string literal, so nothing that a user typed can run or be read as markup.
"""

import re
from collections.abc import Iterable, Sequence
from urllib.parse import quote

from beambook.calc.check import Check
from beambook.calc.expression import Given
from beambook.calc.notation import TYPST, comparison, equation, symbol_parts
from beambook.calc.rounding import ratio_text
from beambook.document import blocks as doc
from beambook.document.drawing import Chart, Picture
from beambook.document.svg import plots_svg
from beambook.publish.pdf import widths

LINK_SCHEME = "beambook:"
_PLOT_HEIGHT, _BUSY_PLOT_HEIGHT = 52, 70
_MOST_ROWS_UNBROKEN = 8
_LONG_WORD = re.compile(r"\S{31,}")
_INSIDE_A_QUANTITY = re.compile(
    r' (?:(?<=\d )(?=\d+/\d+"|(?:lb|in|ft|psi|psf|plf)\b)|(?<=[@×] )(?=\d)|(?<= in )(?=o\.c\.)'
    r"|(?:(?<= [DLS] )|(?<= Lr )|(?<=\(up\) )|(?<=\(down\) ))(?=\(?-?\d))"
)


def literal(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'


def string(text: str) -> str:
    """Text to print. A word too long for any column is given places to break, and a quantity has none."""
    text = _LONG_WORD.sub(lambda word: "\u200b".join(re.findall(".{1,8}", word[0])), text)
    return literal(_INSIDE_A_QUANTITY.sub("\xa0", text))


def array(items: Iterable[str]) -> str:
    return "(" + "".join(f"{item}, " for item in items) + ")"


def address(beam_id: str) -> str:
    return literal(LINK_SCHEME + quote(beam_id))


def _inline(part: doc.Inline) -> str:
    match part:
        case str():
            return string(part)
        case doc.Symbol(symbol):
            return f"symbol-of{array(map(literal, symbol_parts(symbol)))}"
        case doc.Link(words, beam):
            return f"beam-link({address(beam)}, {string(words)})"
        case doc.Strong(words):
            return f"strong({string(words)})"
        case doc.Verdict(word):
            return f"verdict({literal(word)})"
        case doc.Bar(ratio):
            return f"bar({min(ratio, 1):.3f}, {literal(ratio_text(ratio))}, {_flag(ratio <= 1)})"
    return f"muted({string(part.text)})"


def _flag(value: bool) -> str:
    return "true" if value else "false"


def text(parts: doc.Text) -> str:
    return " + ".join([_inline(part) for part in doc.inlines(parts) if not isinstance(part, doc.Remark)]) or '""'


def _sides(sides: Sequence[str]) -> str:
    """Each side is a box of its own, so that a long equation wraps at an equals sign."""
    first, second, *rest = sides
    return array([f"$display({first} = {second})$", *(f"$display(= {side})$" for side in rest)])


def _rows(lines: Sequence[Given]) -> str:
    """Two short lines of working share a row."""
    rows: list[str] = []
    alone: tuple[str, widths.TextLine] | None = None
    for given in lines:
        sides = equation(given, TYPST)
        step = array([string(given.name), literal(given.clause), _sides(sides)])
        line = widths.line(f"{given.name} {given.clause}", sides)
        if alone and (columns := widths.of_two(alone[1], line)):
            rows[-1], alone = array([_points(columns), alone[0], step]), None
        else:
            rows.append(array([_points(widths.of_one(line)), step]))
            alone = step, line
    return array(rows)


def _points(columns: Sequence[float]) -> str:
    return array([*(f"{width:.0f}pt" for width in columns), "1fr"])


def _table(table: doc.Table, has_note: bool, others: Sequence[doc.Block]) -> str:
    alike = [other for other in others if isinstance(other, doc.Table) and other.head == table.head]
    columns = array(f"{width:.0f}fr" for width in widths.columns(alike))
    aligns = array("right" if kind == "r" else "left" for kind in table.align)
    head, cells = array(map(text, table.head)), array(text(cell) for row in table.rows for cell in row)
    is_long = len(table.rows) > _MOST_ROWS_UNBROKEN
    return f"rows({columns}, {aligns}, {head}, {cells}, {_flag(is_long)}, {_flag(has_note and not is_long)})"


def _diagram(chart: Chart) -> str:
    return f"diagram({literal(plots_svg(chart, _BUSY_PLOT_HEIGHT if chart.is_busy else _PLOT_HEIGHT))})"


def facts(rows: Iterable[tuple[str, doc.Text]]) -> str:
    return array(f"({string(label)}, {text(value)})" for label, value in rows)


def _block(block: doc.Block, following: doc.Block | None, others: Sequence[doc.Block] = ()) -> str:
    """A table or working stays on one sheet with its note, and a paragraph with what it leads to."""
    has_note = isinstance(following, doc.Paragraph) and following.small
    match block:
        case doc.Heading(words):
            return f"heading(level: 2, {string(words)})"
        case doc.Paragraph(words, small):
            leads = not isinstance(following, doc.Heading | None)
            return f"note({text(words)})" if small else f"lead({text(words)}, {_flag(leads)})"
        case doc.Banner(verdict, words):
            return f"banner({literal(verdict)}, {text(words)})"
        case doc.Notice(title, lines):
            return f"notice({string(title)}, {array(map(text, lines))})"
        case doc.Facts(rows, True):
            return f"facts({facts(rows)})"
        case doc.Facts(rows):
            spans = widths.fact_spans(rows)
            cells = (f"({string(label)}, {text(value)}, {n})" for (label, value), n in zip(rows, spans, strict=True))
            return f"packed-facts({widths.FACT_COLUMNS}, {array(cells)})"
        case doc.Table():
            return _table(block, has_note, others)
        case doc.Working(lines, None):
            return f"working({_rows(lines)}, none, {_flag(has_note)})"
        case doc.Working(lines, Check() as check):
            ratio, word = literal(ratio_text(check.value)), literal(doc.verdict_of(check.ok).word)
            return f"working({_rows(lines)}, outcome(${comparison(check, TYPST)}$, {ratio}, {word}), {_flag(has_note)})"
        case Chart():
            return _diagram(block)
        case Picture(svg):
            return f"picture({literal(svg)})"
    raise TypeError(f"{type(block).__name__} is not printed")


def blocks(items: Sequence[doc.Block]) -> str:
    """A short paragraph stands on the line of its heading."""
    items, calls = list(doc.printed(items)), list[str]()
    for before, block, following in zip([None, *items], items, [*items[1:], None], strict=False):
        is_short = isinstance(block, doc.Paragraph) and widths.fits_beside_heading(block.text)
        if is_short and isinstance(before, doc.Heading) and isinstance(following, doc.Working):
            calls[-1] = f"run-in({calls[-1]}, {_block(block, None)})"
        else:
            calls.append(_block(block, following, items))
    return "{\n" + "\n".join(calls) + "\n}"
