"""The files of the site. Pages and downloads are placed within the section, and assets from the site's top."""

from collections.abc import Collection
from functools import cache, partial
from importlib import metadata
from importlib.util import find_spec
from pathlib import Path

from beambook.book.book import Book
from beambook.book.memo import Memo
from beambook.book.pages.member import Subject, member_document, subjects
from beambook.book.pages.schedule_page import schedule_document
from beambook.book.pages.site_pages import site_documents
from beambook.document.blocks import Download
from beambook.document.project import Logo
from beambook.publish.data import schedule_csv
from beambook.publish.site.markdown import Page, page_path, to_markdown
from beambook.publish.site.markup import data_address
from beambook.publish.site.own_pages import attachments, named, own_page
from beambook.site_loads.pages.summary import page_id

INDEX, CSV, PDF = "index.md", "schedule.csv", "calculations.pdf"
_DOWNLOADS = {PDF: "Calculations (PDF)", CSV: "Schedule (CSV)"}
_FOLDER = "assets/beambook"
STYLE, SCRIPT = f"{_FOLDER}/beambook.css", f"{_FOLDER}/beambook.js"
_ASSETS = Path(__file__).parent / "assets"


def pages(book: Book, memo: Memo, offered: Collection[str]) -> dict[str, Page]:
    """The schedule, the engineer's pages and each member. The schedule links to the PDF if it is in `offered`."""
    links = [Download(words, file) for file, words in _DOWNLOADS.items() if file in offered]
    written = {INDEX: to_markdown(schedule_document(book, links), INDEX)}
    sheets = {page_path(page_id(part)): document for part, document in site_documents(book).items()}
    written |= {path: to_markdown(document, path) for path, document in sheets.items()}
    written |= {f"{name}.md": own_page(name, page, book.project) for name, page in named(book.project).items()}

    def write(subject: Subject, path: str) -> Page:
        return to_markdown(member_document(subject), path, book.entries.__contains__)

    for subject in subjects(book):
        path = page_path(subject.entry.id)
        written[path] = memo.get(subject, partial(write, subject, path))
    return written


def downloads(book: Book) -> dict[str, bytes]:
    """The engineer's PDFs, and the CSV with a byte order mark, without which Excel misreads UTF-8."""
    return {CSV: schedule_csv([book]).encode("utf-8-sig"), **attachments(book.project)}


def stylesheet(logo: Logo | None) -> bytes:
    """The logo is in the styles, where one copy serves every page."""
    styles = b"".join((_ASSETS / name).read_bytes() for name in ("screen.css", "print.css"))
    if logo is None:
        return styles + b".bb-logo { display: none; }\n"
    return styles + f'.bb-logo {{ content: url("{data_address(logo)}"); }}\n'.encode()


def installed(package: str, path: str) -> Path:
    """A file of an installed package, found without the cost of importing it."""
    spec = find_spec(package)
    if spec is None or not spec.submodule_search_locations:
        raise ModuleNotFoundError(package)
    return Path(next(iter(spec.submodule_search_locations)), path)


@cache
def _licenses() -> bytes:
    """The license of each script that the site carries. Plotly's script ends with those of its own parts."""
    texts = {
        "beambook.js and beambook.css": metadata.distribution("mkdocs-beambook").read_text("licenses/LICENSE"),
        "tex-svg.js (MathJax)": installed("mathjax", "static/mathjax/LICENSE").read_text("utf-8"),
        "plotly.min.js": metadata.distribution("plotly").read_text("licenses/LICENSE.txt"),
    }
    return "\n\n".join(f"{name}\n{'=' * len(name)}\n\n{text}" for name, text in texts.items()).encode()


def assets(logo: Logo | None) -> dict[str, bytes | Path]:
    """Each asset's address, and its content or its source. Our script loads the other two when a page needs them."""
    return {
        STYLE: stylesheet(logo),
        SCRIPT: _ASSETS / "beambook.js",
        f"{_FOLDER}/tex-svg.js": installed("mathjax", "static/mathjax/es5/tex-svg.js"),
        f"{_FOLDER}/plotly.min.js": installed("plotly", "package_data/plotly.min.js"),
        f"{_FOLDER}/licenses.txt": _licenses(),
    }
