"""Binding separately set parts into one PDF, with its bookmarks, links, title block and sheet numbers."""

import zlib
from collections.abc import Iterator, Sequence
from io import BytesIO
from itertools import pairwise
from typing import Any, BinaryIO, NamedTuple
from urllib.parse import unquote

from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.generic import ArrayObject, DecodedStreamObject, DictionaryObject, FloatObject, NameObject, StreamObject

from beambook.publish.pdf.attachments import as_seen, attach
from beambook.publish.pdf.markup import LINK_SCHEME
from beambook.version import __version__

_LETTER = (612, 792)


class Part(NamedTuple):
    """A run of sheets, numbered `number`.1 and on. Links lead to `key`. The contents list it under `level`."""

    key: str
    title: str
    number: str
    level: str = ""


class Bound(NamedTuple):
    """`start` counts the sheets between the contents and the part. A sheet with our title block has no size."""

    part: Part
    start: int
    sizes: list[tuple[float, float] | None]
    sections: list[tuple[str, int]]


def _headings(reader: PdfReader) -> Iterator[tuple[int, list[tuple[str, int]]]]:
    """The page of each first-level heading, with the titles and pages of the headings under it."""

    def page_of(item: Any) -> int:
        return reader.get_destination_page_number(item) or 0

    for item, following in pairwise([*reader.outline, None]):
        if not isinstance(item, list):
            under: list[Any] = following if isinstance(following, list) else []
            yield page_of(item), [(section.title.replace("\xa0", " "), page_of(section)) for section in under]


class Binder:
    def __init__(self) -> None:
        self._writer = PdfWriter()
        self._sheets: list[PageObject] = []
        self.bound: list[Bound] = []

    def add(self, pdf: bytes, parts: Sequence[Part]) -> None:
        """Each of `parts` starts at a first-level heading of `pdf`."""
        reader, before = PdfReader(BytesIO(pdf)), len(self._sheets)
        headings = list(_headings(reader))
        sizes = [as_seen(sheet)[0] for sheet in reader.pages]
        ends = [*(page for page, _ in headings[1:]), len(sizes)]
        for part, (first, sections), end in zip(parts, headings, ends, strict=True):
            own = [None if size == _LETTER else size for size in sizes[first:end]]
            self.bound.append(Bound(part, before + first, own, [(title, page - first) for title, page in sections]))
        self._sheets += map(self._writer.add_page, reader.pages)
        self._writer.reset_translation(reader)

    def add_attachment(self, pdf: bytes, part: Part) -> None:
        reader = PdfReader(BytesIO(pdf))
        sheets = attach(reader, self._writer)
        for sheet in sheets:
            self._enclose(sheet)
        self.bound.append(Bound(part, len(self._sheets), [as_seen(sheet)[0] for sheet in sheets], []))
        self._sheets += sheets
        self._writer.reset_translation(reader)

    def finish(self, frame: bytes, title: str) -> None:
        """`frame` has the opening sheets, then the title block, then a stamp for each sheet but the first."""
        reader, writer = PdfReader(BytesIO(frame)), self._writer
        pages = list(reader.pages)
        count = (len(pages) - len(self._sheets)) // 2
        opening = [writer.insert_page(page, index) for index, page in enumerate(pages[:count])]
        title_block, save = self._form(pages[count]), self._stream(b"q\n")
        framed, bare = self._stream(b"\nQ /TitleBlock Do /SheetStamp Do"), self._stream(b"\nQ /AttachedStamp Do")
        sizes = [*[None] * (count - 1), *(size for bound in self.bound for size in bound.sizes)]
        for sheet, size, stamp in zip([*opening[1:], *self._sheets], sizes, pages[count + 1 :], strict=True):
            if size:
                _lay_over(sheet, save, bare, {"/AttachedStamp": self._form(stamp, sheet)})
            else:
                _lay_over(sheet, save, framed, {"/TitleBlock": title_block, "/SheetStamp": self._form(stamp)})
        firsts = {bound.part.key: self._sheets[bound.start] for bound in self.bound}
        for sheet in (*opening, *self._sheets):
            _point_links(sheet, firsts)
        self._bookmark(opening[next(_headings(reader))[0]])
        writer.page_mode = "/UseOutlines"
        writer.pdf_header = "%PDF-1.7"
        writer.metadata = {"/Title": title, "/Creator": f"Beambook {__version__}"}

    def write(self, file: BinaryIO) -> None:
        self._writer.write(file)

    def _enclose(self, sheet: Any) -> None:
        """Makes a sheet's drawing a form, so that a scale or a clip that it leaves in force cannot reach the stamp."""
        parts = sheet.get("/Contents", ArrayObject()).get_object()
        streams = (part.get_object() for part in (parts if isinstance(parts, list) else [parts]))
        form = self._stream(
            zlib.compress(b"\n".join(stream.get_data() for stream in streams if isinstance(stream, StreamObject))),
            Subtype=NameObject("/Form"),
            Filter=NameObject("/FlateDecode"),
            BBox=sheet.mediabox,
            Resources=_dictionary(sheet, "/Resources"),
        )
        drawings = DictionaryObject({NameObject("/Attached"): form})
        sheet[NameObject("/Resources")] = DictionaryObject({NameObject("/XObject"): drawings})
        sheet[NameObject("/Contents")] = self._stream(b"/Attached Do")

    def _bookmark(self, contents: PageObject) -> None:
        self._writer.add_outline_item(title="Contents", page_number=contents)
        for bound in self.bound:
            first = self._sheets[bound.start]
            top = self._writer.add_outline_item(title=bound.part.title, page_number=first, is_open=False)
            for title, page in bound.sections:
                self._writer.add_outline_item(title=title, page_number=self._sheets[bound.start + page], parent=top)

    def _form(self, page: Any, over: PageObject | None = None) -> Any:
        """A page as a drawing that others can show. It is upright on the sheet `over`, however that is turned."""
        entries = {"Matrix": ArrayObject(map(FloatObject, as_seen(over)[1]))} if over else {}
        resources = page["/Resources"].clone(self._writer)
        return self._stream(
            page["/Contents"].get_data(),
            Subtype=NameObject("/Form"),
            BBox=page.mediabox,
            Resources=getattr(resources, "indirect_reference", resources),
            **entries,
        )

    def _stream(self, data: bytes, **entries: Any) -> Any:
        stream = DecodedStreamObject()
        stream.set_data(data)
        stream.update({NameObject(f"/{key}"): value for key, value in entries.items()})
        return self._writer._add_object(stream)  # pypdf has no public way to add an object


def _dictionary(owner: Any, key: str) -> DictionaryObject:
    """Gives a copy of a dictionary that may be missing or null."""
    found = owner[key] if key in owner else None  # noqa: SIM401 (`get` would not follow a reference)
    return DictionaryObject(found if isinstance(found, dict) else {})


def _lay_over(sheet: Any, before: Any, after: Any, forms: dict[str, Any]) -> None:
    """Neither the sheet's drawing nor the forms' is parsed, which is what makes this quick."""
    resources = _dictionary(sheet, "/Resources")
    drawings = _dictionary(resources, "/XObject")
    drawings.update({NameObject(name): form for name, form in forms.items()})
    resources[NameObject("/XObject")] = drawings
    sheet[NameObject("/Resources")] = resources
    contents = [sheet.raw_get("/Contents")] if "/Contents" in sheet else []
    if contents and isinstance(contents[0].get_object(), list):
        contents = contents[0].get_object()
    sheet[NameObject("/Contents")] = ArrayObject([before, *contents, after])


def _point_links(sheet: Any, firsts: dict[str, PageObject]) -> None:
    """Point each link to a part at its first sheet. A link to a member that is not in the PDF is dropped."""
    for reference in list(sheet.get("/Annots", ArrayObject()).get_object()):
        link = reference.get_object()
        target = link["/A"].get("/URI", "") if "/A" in link else ""
        if target.startswith(LINK_SCHEME):
            first = firsts.get(unquote(target.removeprefix(LINK_SCHEME)))
            if first is None:
                sheet["/Annots"].remove(reference)
                continue
            del link["/A"]
            link[NameObject("/Dest")] = ArrayObject([first.indirect_reference, NameObject("/Fit")])
