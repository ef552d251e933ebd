"""A document as a Markdown page that needs no Markdown extension but tables.

Headings, and blocks that hold links, are Markdown, so that any generator lists and resolves them. The rest is HTML,
which is kept aside while the Markdown is converted because parsing it would cost more than all else on the page.
"""

import html
import json
import posixpath
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import groupby
from typing import NamedTuple
from urllib.parse import quote

from beambook.report import document as doc
from beambook.report.site import markup

_GAP = "<!--bb-->"
_SIGNS = str.maketrans({sign: f"&#{ord(sign)};" for sign in "\\`*_{}[]#$|~^=+!:@"})
_ENTITY_OR_TAG = re.compile(r"(&#x27;|<[^>]*>)")
_RULES = {"l": ":--", "w": ":--", "r": "--:"}


class Page(NamedTuple):
    """`text` has a gap for each of `islands`, in order."""

    front_matter: str
    text: str
    islands: tuple[str, ...]

    def filled(self, text: str) -> str:
        """`text`, before or after conversion, with its HTML put in."""
        parts = zip(text.split(_GAP), (*self.islands, ""), strict=True)
        return "".join([piece for part in parts for piece in part])


def opening(converted: str) -> str:
    """The title and summary of a converted page."""
    return converted.partition(_GAP)[0]


def page_path(beam_id: str) -> str:
    """Generators serve `index` and `README` as their folder's own page, so such a beam gets a folder to itself."""
    return f"{beam_id}/index.md" if posixpath.basename(beam_id).lower() in ("index", "readme") else f"{beam_id}.md"


def _literal(markup_text: str) -> str:
    """HTML whose text Markdown and its usual extensions leave alone."""
    return "".join(p if i % 2 else p.translate(_SIGNS) for i, p in enumerate(_ENTITY_OR_TAG.split(markup_text)))


def _words(words: str) -> str:
    return _literal(markup.plain(" ".join(words.split())))


class _Linker(NamedTuple):
    """Writes text on the page at `path`."""

    path: str
    has_page: Callable[[str], bool]

    def _link(self, words: str, target: str) -> str:
        return f"[{_words(words)}]({quote(posixpath.relpath(f'/{target}', f'/{posixpath.dirname(self.path)}'))})"

    def _inline(self, part: doc.Inline) -> str:
        if isinstance(part, doc.Link) and self.has_page(part.beam):
            return self._link(part.text, page_path(part.beam))
        return self._link(*part) if isinstance(part, doc.Download) else _literal(markup.inline(part))

    def text(self, parts: doc.Text) -> str:
        return "".join(map(self._inline, doc.inlines(parts)))

    def table(self, table: doc.Table) -> str:
        """A Markdown table can have no class, so the styles and the script find it by the mark before it."""
        rows = [
            map(self.text, table.head),
            map(_RULES.__getitem__, table.align),
            *(map(self.text, r) for r in table.rows),
        ]
        mark = f'<div class="bb-mark{" bb-sortable" if table.sortable else ""}"></div>\n\n'
        return mark + "\n".join(f"| {' | '.join(row)} |" for row in rows)


def _has_link(texts: Iterable[doc.Text]) -> bool:
    return any(isinstance(part, doc.Link | doc.Download) for text in texts for part in doc.inlines(text))


def _pieces(blocks: Iterable[doc.Block], linker: _Linker) -> Iterator[tuple[bool, str]]:
    """Each block, and whether it is HTML."""
    for block in blocks:
        match block:
            case doc.Heading(words):
                yield False, f"## {_words(words)}"
            case doc.Paragraph(text) if _has_link([text]):
                yield False, f'<span class="bb-links">{linker.text(text)}</span>'
            case doc.Table(_, rows, _, sortable) if sortable or any(map(_has_link, rows)):
                yield False, linker.table(block)
            case _:
                yield True, markup.block(block)


def _front_matter(document: doc.Document) -> str:
    """Themes print the title as HTML. A sortable table is a wide one, and gets the room of the table of contents."""
    title = html.escape(" ".join(document.title.split()), quote=False).replace('"', "&quot;")
    is_wide = any(isinstance(block, doc.Table) and block.sortable for block in document.blocks)
    return f"---\ntitle: {json.dumps(title, ensure_ascii=False)}\n" + "hide: [toc]\n" * is_wide + "---\n\n"


def to_markdown(document: doc.Document, path: str, has_page: Callable[[str], bool] = lambda _: True) -> Page:
    """`path` is the page's place in the section. A beam that has no page is named without a link."""
    parts = [f"# {_words(document.title)}", f'<p class="bb-summary">{markup.plain(document.summary)}</p>']
    islands = []
    for is_html, pieces in groupby(_pieces(document.blocks, _Linker(path, has_page)), key=lambda piece: piece[0]):
        texts = [text for _, text in pieces]
        if is_html:
            islands.append('<div class="bb">\n' + "\n".join(filter(None, texts)) + "\n</div>")
        parts += [_GAP] if is_html else texts
    return Page(_front_matter(document), "\n\n".join(parts) + "\n", tuple(islands))
