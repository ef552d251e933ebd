"""The neutral document that the site and the PDF are both written from.

A plain string is always plain text: every writer escapes it, so a user's words can be put anywhere.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from beambook.calc.check import Check
from beambook.calc.expression import Given
from beambook.document.drawing import Chart, Picture
from beambook.document.project import Project


class Symbol(NamedTuple):
    symbol: str


class Link(NamedTuple):
    """To the page of the beam whose id is `beam`."""

    text: str
    beam: str


class Download(NamedTuple):
    """To a file beside the schedule. Only the site has these."""

    text: str
    file: str


class Strong(NamedTuple):
    text: str


class Muted(NamedTuple):
    text: str


class Remark(Muted):
    """Words for the engineer, such as a file's name. They are on the site, and never on a stamped sheet."""


class Verdict(NamedTuple):
    """`word` is OK, NG or Invalid."""

    word: str


class Bar(NamedTuple):
    ratio: float


Inline = str | Symbol | Link | Download | Strong | Muted | Verdict | Bar
Text = Inline | list[Inline]


class Heading(NamedTuple):
    text: str


class SiteHeading(Heading):
    """Starts a section that the PDF leaves out."""


class Paragraph(NamedTuple):
    text: Text
    small: bool = False


class Banner(NamedTuple):
    verdict: str
    text: Text


class Notice(NamedTuple):
    title: str
    lines: Sequence[Text]
    severe: bool = False


class SiteNotice(Notice):
    """A notice from the program to the engineer, which the PDF leaves out."""


class TitleBlock(NamedTuple):
    project: Project
    subject: str


class Facts(NamedTuple):
    """Labeled facts, two abreast unless `wide`."""

    rows: Sequence[tuple[str, Text]]
    wide: bool = False


class Table(NamedTuple):
    """`align` has a letter for each column: l or r, or w for one on the left that takes the spare width."""

    head: Sequence[Text]
    rows: Sequence[Sequence[Text]]
    align: str
    sortable: bool = False


class Working(NamedTuple):
    """Lines of working, which end in the comparison of `check` if there is one."""

    lines: Sequence[Given]
    check: Check | None = None


class SiteWorking(Working):
    """Working that the PDF leaves out."""


Block = Heading | Paragraph | Banner | Notice | TitleBlock | Facts | Table | Working | Chart | Picture


class Document(NamedTuple):
    """`summary` stands under the title; with it, it is all that the site's search indexes."""

    title: str
    summary: str
    blocks: Sequence[Block]


def printed(blocks: Iterable[Block]) -> Iterator[Block]:
    """The blocks that go on a stamped sheet. It has a title block of its own.

    A fact that is only a remark is left out, and so is a table's row that starts with one.
    """
    is_printed = True
    for block in blocks:
        if isinstance(block, Heading):
            is_printed = not isinstance(block, SiteHeading)
        if not is_printed or isinstance(block, SiteNotice | SiteWorking | TitleBlock):
            continue
        if isinstance(block, Facts):
            yield block._replace(rows=[row for row in block.rows if not isinstance(row[1], Remark)])
        elif isinstance(block, Table):
            yield block._replace(rows=[row for row in block.rows if not isinstance(row[0], Remark)])
        else:
            yield block


def inlines(text: Text) -> list[Inline]:
    return text if isinstance(text, list) else [text]


def joined(separator: str, texts: Iterable[Text]) -> list[Inline]:
    return [part for text in texts for part in (separator, *inlines(text))][1:]


def prose(template: str) -> list[Inline]:
    """The program's own sentence, with each `{symbol}` set as a symbol. Never for a user's text."""
    return [Symbol(part) if i % 2 else part for i, part in enumerate(re.split(r"[{}]", template)) if part]


def verdict_of(ok: bool) -> Verdict:
    return Verdict("OK" if ok else "NG")


def shortened(text: str, most: int) -> str:
    return text if len(text) <= most else text[: most - 1].rstrip() + "…"


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def listed(words: Iterable[object]) -> str:
    """Joins them as in a sentence: "a, b and c"."""
    *most, last = map(str, words)
    return f"{', '.join(most)} and {last}" if most else last
