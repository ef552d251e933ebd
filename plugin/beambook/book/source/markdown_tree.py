"""Markdown as a tree of plain text and pictures. HTML in it is not read: it prints as it was typed."""

import re
from collections.abc import Callable
from html.parser import HTMLParser

import markdown
from markdown.inlinepatterns import SimpleTextInlineProcessor
from markdown.preprocessors import Preprocessor

from beambook.document.own_pages import Element, Image
from beambook.inputs.problems import Refusal

_DEEPEST = 24
_TOO_DEEP = "Its lists or quotations are nested too deeply. Check the indents."
_EMPTY = ("br", "hr", "img")
_HOLD_NO_TEXT = ("body", "ul", "ol", "blockquote", "table", "thead", "tbody", "tr")
_COMMENT = re.compile(r"^<!--(?:(?!<!--).)*?-->[ \t]*$", re.DOTALL | re.MULTILINE)


_TIMES = r"""((?<=[\w)'"%])\*(?=[\w(]|\.\d))"""
_HEADING = re.compile(r"(?:^|\n)(?P<level>#{1,6})(?![#\d])(?P<header>(?:\\.|[^\\])*?)(?: #+)?(?:\n|$)")
"""`#5 dowels` is a bar's size, and the end of `500#` is its unit."""
_BREAK = "\u2063"


class _TypedNumbers(Preprocessor):
    """Markdown would count on from a list's first number. So a list starts anew wherever its numbers jump."""

    def run(self, lines: list[str]) -> list[str]:
        written, last = [], 0
        for line in lines:
            if item := re.match(r"(\d{1,6})\. ", line):
                if last and int(item[1]) not in (last + 1, 1):
                    written += ["", _BREAK, ""]
                last = int(item[1])
            written.append(line)
        return written


def tree_of(text: str, picture: Callable[[str], Image]) -> Element:
    """`picture` reads the file at an address."""
    reader = markdown.Markdown(extensions=["tables", "sane_lists", "fenced_code"])
    reader.preprocessors.deregister("html_block")
    reader.inlinePatterns.deregister("html")
    reader.inlinePatterns.register(SimpleTextInlineProcessor(_TIMES), "times", 75)  # before emphasis, and after code
    reader.preprocessors.register(_TypedNumbers(reader), "numbers", 10)  # after fenced code is set aside
    reader.parser.blockprocessors["hashheader"].RE = _HEADING  # type: ignore[attr-defined]
    builder = _TreeBuilder(picture)
    try:
        builder.feed(reader.convert(_COMMENT.sub("", text)))
    except RecursionError:
        raise Refusal(_TOO_DEEP) from None
    builder.close()
    return builder.open[0]


class _TreeBuilder(HTMLParser):
    """Reads the HTML that the Markdown package wrote. `open` has the elements that have started and not ended."""

    def __init__(self, picture: Callable[[str], Image]) -> None:
        super().__init__()
        self._picture = picture
        self.open = [Element("body")]

    def _add(self, child: Element | Image | str) -> None:
        self.open[-1] = self.open[-1]._replace(children=(*self.open[-1].children, child))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = {name: value or "" for name, value in attrs}
        if len(self.open) > _DEEPEST:
            raise Refusal(_TOO_DEEP)
        if tag == "img":
            self._add(Element(tag, (self._picture(given["src"]),), given.get("alt", "")))
        elif tag in _EMPTY:
            self._add(Element(tag))
        else:
            alignment = given.get("style", "").removeprefix("text-align: ").rstrip(";")
            self.open.append(Element(tag, (), given.get("href") or given.get("start") or alignment))

    def handle_endtag(self, tag: str) -> None:
        if tag not in _EMPTY and (element := self.open.pop()).children != (_BREAK,):
            self._add(element)

    def handle_data(self, data: str) -> None:
        if data.strip() or self.open[-1].tag not in _HOLD_NO_TEXT:
            self._add(data)
