"""Reading a page as the neutral document that both writers start from."""

from itertools import takewhile

from beambook.book.book import read_books
from beambook.book.pages.member import member_document, subjects
from beambook.calc.rounding import ratio_text
from beambook.document import blocks as doc
from tests.support.beams import write

HOSTILE = 'Lot #4 $5 *barn* @home #read("x") <b>_a_\\n'


def book_of(folder, files):
    (book,) = read_books([write(folder / "beams", files)])
    return book


def pages_of(book, brief=False):
    return {subject.entry.id: member_document(subject, brief) for subject in subjects(book)}


def page(folder, **keys):
    """The page of the base beam with `keys` changed."""
    book = book_of(folder, {"beam.yaml": keys})
    assert not book.problems
    return pages_of(book)["beam"]


def words(text):
    return "".join(
        part if isinstance(part, str) else ratio_text(part.ratio) if isinstance(part, doc.Bar) else part[0]
        for part in doc.inlines(text)
    )


def section(document, heading):
    """The blocks under `heading`; with None, those before the first heading."""
    blocks = list(document.blocks)
    start = blocks.index(doc.Heading(heading)) + 1 if heading else 0
    return list(takewhile(lambda block: not isinstance(block, doc.Heading), blocks[start:]))


def of_type(blocks, kind):
    return [block for block in blocks if isinstance(block, kind)]


def rows(blocks, number=0):
    """The rows of a table among `blocks`, each as a mapping from heading to cell."""
    table = of_type(blocks, doc.Table)[number]
    return [dict(zip(map(words, table.head), map(words, row), strict=True)) for row in table.rows]


def facts(blocks):
    return {label: words(text) for block in of_type(blocks, doc.Facts) for label, text in block.rows}


def sentences(blocks):
    texts = [block.text for block in of_type(blocks, doc.Paragraph | doc.Banner)]
    texts += [line for block in of_type(blocks, doc.Notice) for line in block.lines]
    return " ".join(map(words, texts))


def lines(blocks):
    """The lines of working by symbol."""
    return {line.symbol: line for block in of_type(blocks, doc.Working) for line in block.lines}


def links(blocks):
    texts = [block.text for block in of_type(blocks, doc.Paragraph)]
    texts += [cell for block in of_type(blocks, doc.Table) for row in block.rows for cell in row]
    return [part for text in texts for part in doc.inlines(text) if isinstance(part, doc.Link)]


def number(text):
    return float(text.split()[0].replace(",", ""))
