"""The document's blocks as HTML. Every plain string is escaped here, and none is ever read as TeX.

No element has a `style` attribute, which a host's content security policy may forbid.
"""

import base64
import json
import re
from collections.abc import Callable, Iterable, Iterator
from html import escape

from beambook.calc.check import Check
from beambook.calc.expression import Given
from beambook.calc.notation import LATEX, comparison, equation, symbol_parts
from beambook.calc.rounding import ratio_text
from beambook.document import blocks as doc
from beambook.document.drawing import Chart, Picture
from beambook.document.own_pages import Image
from beambook.document.svg import chart_svg
from beambook.publish.site.equations import equation_html
from beambook.publish.site.interactive import chart_json

_NOT_PLAIN = re.compile(r"""[&<>"'\r\n]""")
_TO_TYPE = re.compile("`([^`<]+)`")  # how a fix, a warning or an error quotes a key or a line of a file


def plain(words: str) -> str:
    """On one line, since a blank line would end a block of HTML in Markdown."""
    return "<br>".join(escape(words).splitlines()) if _NOT_PLAIN.search(words) else words


def data_address(image: Image) -> str:
    """Shown from such an address, a picture needs no file, and a script in an SVG cannot run."""
    kind = {".jpg": "jpeg", ".svg": "svg+xml"}.get(image.suffix, image.suffix.lstrip("."))
    return f"data:image/{kind};base64,{base64.b64encode(image.image).decode()}"


def _state(ok: bool) -> str:
    return "bb-ok" if ok else "bb-ng"


def inline(part: doc.Inline) -> str:
    """A link is given as its words: only Markdown makes links, so that the site's generator resolves them."""
    match part:
        case str():
            return plain(part)
        case doc.Symbol(symbol):
            letter, subscript, mark = symbol_parts(symbol)
            mark = mark.replace("'", "′").replace("*", "∗")
            return f"<i>{letter}</i><sub>{subscript}</sub>{mark}" if subscript else f"<i>{letter}</i>{mark}"
        case doc.Strong(words):
            return f"<b>{plain(words)}</b>"
        case doc.Muted(words):
            return f'<span class="bb-muted">{plain(words)}</span>'
        case doc.Verdict(word):
            return f'<b class="bb-verdict {_state(word == "OK")}">{word}</b>'
        case doc.Bar(ratio):
            bar = f'<svg aria-hidden="true"><rect width="{min(ratio, 1):.1%}" height="100%"/></svg>'
            return f'<span class="bb-bar {_state(ratio <= 1)}">{bar}{ratio_text(ratio)}</span>'
    return plain(part.text)


def _text(parts: doc.Text, write: Callable[[doc.Inline], str] = inline) -> str:
    return plain(parts) if isinstance(parts, str) else "".join(map(write, doc.inlines(parts)))


def _facts(rows: Iterable[tuple[str, doc.Text]], wide: bool = False) -> str:
    facts = "".join(f"<div><dt>{plain(label)}</dt><dd>{_text(value)}</dd></div>" for label, value in rows)
    return f'<dl class="bb-facts{" bb-wide" if wide else ""}">{facts}</dl>'


def _title_block(block: doc.TitleBlock) -> str:
    firm = block.project.firm
    logo = '<span class="bb-logo" role="img" aria-label="Logo"></span>' if firm.logo else ""
    lines = "<br>".join([*([inline(doc.Strong(firm.name))] if firm.name else []), *map(plain, firm.contact)])
    if not (logo or lines or block.project.facts):
        return ""
    about = f'<div class="bb-firm">{logo}<span>{lines}</span></div>' if logo or lines else ""
    return f'<div class="bb-title-block">{about}{_facts([("Subject", block.subject), *block.project.facts])}</div>'


def _table(table: doc.Table, write: Callable[[doc.Inline], str]) -> str:
    kinds = [{"l": "", "r": ' class="bb-r"', "w": ' class="bb-w"'}[letter] for letter in table.align]

    def row(cells: Iterable[doc.Text], tag: str) -> str:
        return "".join([f"<{tag}{kind}>{_text(cell, write)}</{tag}>" for kind, cell in zip(kinds, cells, strict=True)])

    body = "".join([f"<tr>{row(cells, 'td')}</tr>" for cells in table.rows])
    head = f"<thead><tr>{row(table.head, 'th')}</tr></thead>"
    return f'<div class="bb-scroll"><table class="bb-table">{head}<tbody>{body}</tbody></table></div>'


def _sides(given: Given) -> str:
    """Each side is a box of its own, so that a long equation wraps at an equals sign."""
    first, second, *rest = equation(given, LATEX)
    return "".join(map(equation_html, [f"{first} = {second}", *(f"{{}}= {side}" for side in rest)]))


def _working(lines: Iterable[Given], check: Check | None) -> Iterator[str]:
    for given in lines:
        name = f'<div class="bb-name">{plain(given.name)} {inline(doc.Muted(given.clause))}</div>'
        yield f'<div class="bb-step">{name}<div class="bb-sides">{_sides(given)}</div></div>'
    if check:
        sides = "".join(
            f'<div class="bb-sides">{s}</div>' for s in (equation_html(comparison(check, LATEX)), _sides(check.ratio))
        )
        yield f'<div class="bb-panel bb-outcome {_state(check.ok)}">{sides}{inline(doc.verdict_of(check.ok))}</div>'


def _chart(chart: Chart) -> str:
    """The SVG stands in until plotly has drawn, and in print. Instant navigation would run a script tag of JSON."""
    data = escape(json.dumps(chart_json(chart), separators=(",", ":")), quote=False).replace("'", "&#39;")
    options = "".join(f"<option>{plain(pick.name)}</option>" for pick in chart.picks)
    picker = f'<label class="bb-pick">Show <select disabled><option>Envelope</option>{options}</select></label>'
    svg = chart_svg(chart).replace("<svg ", f'<svg height="{chart.height}" ', 1)
    return (
        f"""<div class="bb-chart" data-chart='{data}'>{picker if options else ""}<div class="bb-scroll">"""
        f'<div class="bb-stage{" bb-busy" if chart.is_busy else ""}" role="img" '
        f'aria-label="Load, shear, moment and deflection diagrams">{svg}<div class="bb-plot"></div>'
        "</div></div></div>"
    )


def block(item: doc.Block, write: Callable[[doc.Inline], str] = inline) -> str:
    """`write` sets the words of a paragraph or a table, which are the blocks that may have links."""
    match item:
        case doc.Paragraph(words, small):
            return f'<p class="{"bb-note" if small else "bb-lead"}">{_text(words, write)}</p>'
        case doc.Banner(verdict, words):
            badge = inline(doc.Verdict(verdict))
            return f'<div class="bb-panel bb-banner {_state(verdict == "OK")}">{badge}<span>{_text(words)}</span></div>'
        case doc.Notice(title, lines, severe):
            items = "".join(f"<li>{_text(line)}</li>" for line in lines)
            if severe or isinstance(item, doc.SiteNotice):
                items = _TO_TYPE.sub(r"<code>\1</code>", items)
            return (
                f'<div class="bb-panel {"bb-ng" if severe else "bb-warn"}"><b>{plain(title)}</b><ul>{items}</ul></div>'
            )
        case doc.TitleBlock():
            return _title_block(item)
        case doc.Facts(rows, wide):
            return _facts(rows, wide)
        case doc.Table():
            return _table(item, write)
        case doc.Working(lines, check):
            return "".join(_working(lines, check))
        case Chart():
            return _chart(item)
        case Picture(svg, description):
            picture = f'<div class="bb-picture" role="img" aria-label="{plain(description)}">{svg}</div>'
            return f'<div class="bb-scroll">{picture}</div>'
    raise TypeError(f"{type(item).__name__} is written as Markdown")
