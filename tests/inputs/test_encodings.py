"""A file reads the same however an editor saves it, or is refused for its encoding."""

import codecs

import pytest

from tests.inputs.reading import assert_refused, meaning, read, typed

TEXT = typed(title="Café “beam” – 5½ × 9", span="12’-6”", bearing="3½”", temperature="110 °F")


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        (b"", "utf-8"),
        (codecs.BOM_UTF8, "utf-8"),
        (codecs.BOM_UTF16_LE, "utf-16-le"),
        (codecs.BOM_UTF16_BE, "utf-16-be"),
        (b"", "utf-16-le"),
        (b"", "utf-16-be"),
        (codecs.BOM_UTF32_LE, "utf-32-le"),
        (b"", "cp1252"),
    ],
)
def test_encodings_and_line_ends(mark, encoding, line_end):
    def saved(text):
        return mark + text.replace("\n", line_end).encode(encoding)

    beam = read(saved(TEXT))
    assert (beam.title, beam.spans, beam.bearings) == ("Café “beam” – 5½ × 9", (150,), (3.5, 3.5))
    assert beam == read(TEXT)
    assert_refused(saved(typed(span="long")), 5, "`long`")


@pytest.mark.parametrize(
    "text",
    [
        TEXT.replace(" ", "\N{NO-BREAK SPACE}"),
        TEXT.replace("100 plf", "\N{LEFT-TO-RIGHT MARK}100\N{NARROW NO-BREAK SPACE}plf\N{ZERO WIDTH SPACE}"),
        TEXT.replace("\n", "   \n\n"),
        TEXT.replace("\n", "  # as built\N{LINE SEPARATOR}"),
        f"---\n{TEXT}...\n",
        f"{TEXT}---\n",
        TEXT.rstrip(),
        f"{TEXT}\x1a",
    ],
)
def test_what_does_not_show_changes_nothing(text):
    assert meaning(text) == meaning(TEXT)


@pytest.mark.parametrize(
    ("title", "encoding"), [("Балка", "cp1251"), ("屋脊梁", "gbk"), ("대들보", "cp949"), ("はり、棟木", "cp932")]
)
def test_another_code_page_is_not_taken_for_windows_1252(title, encoding):
    assert_refused(typed(title=title).encode(encoding), 9, "code page", "UTF-8")


def test_mixed_encodings_are_refused():
    assert_refused(typed(title="Café").encode() + "notes: naïve\n".encode("cp1252"), 9, "mixes encodings")


def test_a_damaged_file_is_refused():
    assert_refused(TEXT.encode("utf-16")[:-1], 1, "damaged", "UTF-8")
    assert_refused(typed(span="12\x00 ft"), 5, "control character")
