"""The engineer's own pages in the PDF."""

from io import BytesIO

import pytest
from pypdf import PdfWriter
from pypdf.annotations import FreeText, Link
from pypdf.generic import ArrayObject, DictionaryObject, NameObject

from beambook.publish.pdf.attachments import as_seen
from tests.publish.pdf.sheets import Pdf, command, squeezed
from tests.support.attachments import pdf_of, png_of
from tests.support.beams import write

CODE = '#read("x") $a$ @b <c> ") + panic() + (" // /* = x'
NOTES = f"""# General notes

Plain {CODE}

## Lumber {CODE}

3. **Third** and *fourth*
    - nested `{CODE}`

| Item | Load |
|---|--:|
| {CODE} | 15 psf |

> [Quoted](https://example.com/a) and [local](beambook:a)

    block {CODE}

![Plan](small.png)
"""
PAGES = "pages: [notes.md, {file: truss.pdf, title: Trusses}, small.png, scan.png]"


def marked_up():
    """Two turned tabloid sheets, with a markup, a link and a layer that is off."""
    writer, file = PdfWriter(clone_from=BytesIO(pdf_of("T1", "T2", size=(792, 1224), rotate=90))), BytesIO()
    writer.add_annotation(0, FreeText(text="Reviewed", rect=(50, 50, 200, 90)))
    writer.add_annotation(0, Link(rect=(0, 0, 9, 9), target_page_index=1))
    layers = ArrayObject([writer._add_object(DictionaryObject({NameObject("/Type"): NameObject("/OCG")}))])
    view = DictionaryObject({NameObject("/OFF"): layers})
    writer.root_object[NameObject("/OCProperties")] = DictionaryObject(
        {NameObject("/OCGs"): layers, NameObject("/D"): view}
    )
    writer.write(file)
    return file.getvalue()


@pytest.fixture(scope="module")
def pdf(tmp_path_factory):
    files = {"notes.md": NOTES, "truss.pdf": marked_up(), "small.png": png_of(90, 60), "a.yaml": {}}
    files |= {"scan.png": png_of(340, 220, dpi=20), "_project.yaml": f"job: J-77\n{PAGES}"}
    beams = write(tmp_path_factory.mktemp("job") / "beams", files)
    return Pdf.made(beams.parent / "book.pdf", beams, "--brief")


def test_each_is_in_the_bookmarks_the_contents_and_the_count(pdf):
    names = ["General notes", "Trusses", "Small", "Scan"]
    assert list(pdf.parts)[2:6] == names
    assert [pdf.numbers(name) for name in names] == [["Att1.1"], ["Att2.1", "Att2.2"], ["Att3.1"], ["Att4.1"]]
    for name in names:
        first = pdf.parts[name][0]
        assert f"{squeezed(name)}{first + 1}" in pdf.text(1)
        assert pdf.text(first).endswith(f"·{first + 1}of{len(pdf.reader.pages)}")


def test_markdown_is_set_and_its_text_is_never_run(pdf):
    (sheet,) = pdf.parts["General notes"]
    for words in (f"Plain {CODE}", f"Lumber {CODE}", "3. Third and fourth", f"nested {CODE}", f"{CODE} 15 psf"):
        assert squeezed(words) in pdf.text(sheet)
    assert squeezed(f"Quoted and local block {CODE}") in pdf.text(sheet)
    assert [link.get_object()["/A"]["/URI"] for link in pdf.reader.pages[sheet]["/Annots"]] == ["https://example.com/a"]
    assert len(pdf.reader.pages[sheet].images) == 1


def test_a_pdf_is_placed_whole_at_its_own_size(pdf):
    first, second = (pdf.reader.pages[sheet] for sheet in pdf.parts["Trusses"])
    assert (as_seen(first)[0], as_seen(second)[0]) == ((1224, 792), (1224, 792))
    assert [pdf.text(sheet)[:7] for sheet in pdf.parts["Trusses"]] == ["T1Sheet", "T2Sheet"]
    assert [markup.get_object()["/Contents"] for markup in first["/Annots"]] == ["Reviewed"]
    layers = pdf.reader.root_object["/OCProperties"]
    assert len(layers["/OCGs"]) == 1
    assert layers["/D"]["/OFF"] == layers["/OCGs"]


def test_a_picture_has_the_title_block_if_it_fits_and_else_a_sheet_of_its_own_size(pdf):
    assert "J-77" in pdf.text(*pdf.parts["Small"])
    assert as_seen(pdf.reader.pages[pdf.parts["Scan"][0]])[0] == pytest.approx((17 * 72, 11.41 * 72), rel=0.002)


@pytest.mark.parametrize(
    ("name", "data"),
    [("gone.pdf", None), ("cut.pdf", pdf_of("T1")[:300]), ("cut.png", png_of(90, 60)[:50])],
    ids=["missing", "pdf", "png"],
)
def test_a_bad_file_is_named_and_the_last_pdf_stays(tmp_path, name, data):
    files = {"a.yaml": {}, "_project.yaml": f"name: Barn\npages: [{name}]"} | ({name: data} if data else {})
    output = write(tmp_path, {"book.pdf": b"%PDF the last submittal"}) / "book.pdf"
    done = command(write(tmp_path / "beams", files), "-o", output)
    assert done.exit_code == 2
    assert "_project.yaml" in done.stderr
    assert name in done.stderr
    assert output.read_bytes() == b"%PDF the last submittal"
