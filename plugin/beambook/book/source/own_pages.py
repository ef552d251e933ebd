"""Reading the engineer's own files: Markdown, PDFs and pictures."""

import logging
import re
import zlib
from functools import lru_cache
from io import BytesIO
from pathlib import PurePosixPath
from typing import TYPE_CHECKING, Any
from urllib.parse import unquote

from beambook.book.source.files import NamedFiles
from beambook.document.blocks import capital
from beambook.document.own_pages import Element, Image, OwnPage, Pdf
from beambook.inputs.decoding import MAX_BYTES, decode
from beambook.inputs.problems import InputError, Refusal, quoted

if TYPE_CHECKING:
    from pypdf import PageObject

MAX_FILE_BYTES = 25_000_000
MAX_SHEETS = 500
_MOST_UNPACKED = 75_000_000
_SIGNATURES = {b"\x89PNG": ".png", b"\xff\xd8\xff": ".jpg", b"GIF8": ".gif"}
_MARKDOWN, _PICTURES = (".md", ".markdown"), (".png", ".jpg", ".jpeg", ".gif", ".svg")
_SAVE_AGAIN = "Open it, print it to a new PDF, and name that file."


def image_of(data: bytes, name: str, most: int) -> Image:
    suffix = next((suffix for start, suffix in _SIGNATURES.items() if data.startswith(start)), None)
    if len(data) > most or not (suffix or b"<svg" in data[:2000]):
        raise Refusal(f"{quoted(name)} is not a PNG, JPEG, GIF or SVG picture of at most {most // 1_000_000} MB.")
    return Image(suffix or ".svg", data)


def own_page(name: str, title: str, line: int, files: NamedFiles) -> OwnPage:
    """Without a `title`, a page takes its opening heading or else its file's name."""
    path = PurePosixPath(name.replace("\\", "/"))
    suffix = path.suffix.lower()
    if suffix not in (*_MARKDOWN, ".pdf", *_PICTURES):
        raise Refusal(
            f"{quoted(name)} is not Markdown (.md), a PDF or a picture (PNG, JPEG, GIF, SVG). Save it as one."
        )
    most = MAX_BYTES if suffix in _MARKDOWN else MAX_FILE_BYTES
    first_path, data = len(files.paths), files.read(name, most)
    if len(data) > most:
        raise Refusal(
            f"{quoted(name)} is larger than the limit of {most // 1_000_000} MB. Split it, or make it smaller."
        )
    content: Element | Image | Pdf
    if suffix in _MARKDOWN:
        content = _markdown(data, name, files)
        first = content.children[0]
        if isinstance(first, Element) and first.tag == "h1" and title in ("", first.text):
            title, content = " ".join(first.text.split()), content._replace(children=content.children[1:])
    else:
        content = Pdf(data, _sheets_of(data, name)) if suffix == ".pdf" else image_of(data, name, most)
    title = title or capital(re.sub(r"[-_\s]+", " ", path.stem).strip()) or name
    return OwnPage(name, line, title, content, tuple(files.paths[first_path:]))


def _markdown(data: bytes, name: str, files: NamedFiles) -> Element:
    from beambook.book.source.markdown_tree import tree_of  # only a job with such a page loads the parser

    folder = files.paths[-1].parent

    def picture(address: str) -> Image:
        if re.match(r"[a-z][a-z+.-]+:|//", address, re.IGNORECASE):
            raise Refusal(f"Its picture {quoted(address)} is not a file. Save it in the project, and give its path.")
        return image_of(files.read(unquote(address), MAX_FILE_BYTES, folder), address, MAX_FILE_BYTES)

    try:
        tree = tree_of(decode(data, name), picture)
    except InputError as error:
        raise Refusal(f"{quoted(name)}, line {error.problems[0].line}: {error.problems[0].message}") from None
    except Refusal as refusal:
        raise Refusal(f"In {quoted(name)}: {refusal}") from None
    if not tree.children:
        raise Refusal(f"{quoted(name)} is empty. Fill it in, or take it off the list.")
    return tree


@lru_cache(maxsize=8)
def _sheets_of(data: bytes, name: str) -> int:
    """Every sheet's drawing is unpacked, so that a damaged one is found here and not by the plan checker."""
    from pypdf import PdfReader
    from pypdf.errors import DependencyError

    logging.getLogger("pypdf").setLevel(logging.ERROR)  # it reports each small fault that it reads past
    encrypted = Refusal(f"{quoted(name)} is encrypted, or locked against changes. {_SAVE_AGAIN}")
    try:
        reader = PdfReader(BytesIO(data))
        if reader.is_encrypted:
            raise encrypted
        if len(reader.pages) > MAX_SHEETS:
            raise Refusal(f"{quoted(name)} has {len(reader.pages):,} sheets, over the limit of {MAX_SHEETS}. Split it.")
        is_whole = bool(reader.pages) and all(map(_is_whole, reader.pages))
    except Refusal:
        raise
    except DependencyError:  # it needs another package for the stronger ciphers
        raise encrypted from None
    except Exception:  # a damaged file can make the parser raise anything
        is_whole = False
    if not is_whole:
        raise Refusal(f"{quoted(name)} is damaged, or is not a PDF. {_SAVE_AGAIN}")
    return len(reader.pages)


def _is_cut_short(packed: bytes) -> bool:
    """Some programs leave the checksum off the end, so a stream that stops early is unpacked again without it."""
    for unpacker, data in ((zlib.decompressobj(), packed), (zlib.decompressobj(-zlib.MAX_WBITS), packed[2:])):
        unpacker.decompress(data, _MOST_UNPACKED)
        if unpacker.eof or unpacker.unconsumed_tail:
            return False
    return True


def _is_whole(sheet: "PageObject") -> bool:
    """pypdf reads on past a drawing that is lost or cut short, which would leave a sheet blank in silence."""
    contents: Any = sheet.get("/Contents", [])
    contents = contents.get_object() if contents else []
    for stream in (part.get_object() for part in (contents if isinstance(contents, list) else [contents])):
        if stream.get("/Filter") in ("/FlateDecode", ["/FlateDecode"]) and stream._data:
            if _is_cut_short(stream._data):
                return False
        else:
            stream.get_data()
    return bool(sheet.cropbox.width and sheet.cropbox.height)
