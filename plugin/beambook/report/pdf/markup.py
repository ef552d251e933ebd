"""The document's blocks as Typst code, which calls the functions of `sheets.typ`.

Text only ever appears inside a string literal, so nothing that a user typed can run or be read as markup.
"""

import re
from collections.abc import Iterable
from urllib.parse import quote

from beambook.calc.expression import Given
from beambook.calc.figures import ratio_text
from beambook.calc.notation import LATEX, TYPST, comparison, equation, letters, symbol_parts
from beambook.report import document as doc
from beambook.report.figures.drawing import Chart, Picture
from beambook.report.figures.svg import chart_svg

LINK_SCHEME = "beambook:"
_HALF_LINE_LETTERS = 42
_LONG_WORD = re.compile(r"\S{31,}")


def literal(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'


def string(text: str) -> str:
    """Text to print. A word too long for any column is given places to break."""
    return literal(_LONG_WORD.sub(lambda word: "\u200b".join(re.findall(".{1,8}", word[0])), text))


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
            return f"link({address(beam)}, {string(words)})"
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
    return " + ".join(map(_inline, doc.inlines(parts))) or '""'


def _sides(given: Given) -> str:
    """Each side is a box of its own, so that a long equation wraps at an equals sign."""
    first, *rest = equation(given, TYPST)
    return array([f"$display({first} = {rest[0]})$", *(f"$display(= {side})$" for side in rest[1:])])


def _step(given: Given) -> str:
    is_short = letters(" = ".join(equation(given, LATEX))) <= _HALF_LINE_LETTERS
    return array([string(given.name), _sides(given), literal(given.clause), _flag(is_short)])


def facts(rows: Iterable[tuple[str, doc.Text]]) -> str:
    return array(f"({string(label)}, {text(value)})" for label, value in rows)


def _block(block: doc.Block) -> str:
    match block:
        case doc.Heading(words):
            return f"heading(level: 2, {string(words)})"
        case doc.Paragraph(words, small):
            return f"{'note' if small else 'lead'}({text(words)})"
        case doc.Banner(verdict, words):
            return f"banner({literal(verdict)}, {text(words)})"
        case doc.Notice(title, lines):
            return f"notice({string(title)}, {array(map(text, lines))})"
        case doc.Facts(rows, wide):
            return f"facts({facts(rows)}, wide: {_flag(wide)})"
        case doc.Table(head, rows, align):
            return (
                f"rows({literal(align)}, {array(map(text, head))}, {array(text(cell) for row in rows for cell in row)})"
            )
        case doc.Working(lines, check):
            steps = array(map(_step, lines))
            if check is None:
                return f"working({steps}, none)"
            word = literal(doc.verdict_of(check.ok).word)
            return f"working({steps}, outcome(${comparison(check, TYPST)}$, {_sides(check.ratio)}, {word}))"
        case Chart():
            return f"diagram({literal(chart_svg(block))}, {_flag(block.is_busy)})"
        case Picture(svg):
            return f"picture({literal(svg)})"
    return "none"  # the title block, which is on every sheet already


def blocks(items: Iterable[doc.Block]) -> str:
    return "{\n" + "\n".join(map(_block, items)) + "\n}"
