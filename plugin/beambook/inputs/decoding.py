"""From a file's bytes to its text, whatever the editor and the system locale."""

import codecs
import re
from difflib import SequenceMatcher

from beambook.inputs.problems import InputError, Problem

MAX_BYTES = 1_000_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_WITHOUT_A_MARK = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}
_LINE_ENDS = re.compile("\r\r?\n|[\r\x85\u2028\u2029]")
_ODD_SPACES = re.compile("[\xa0\u2000-\u200a\u202f\u205f\u3000]")
_INVISIBLE = re.compile("[\xad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]|\x1a\\Z")
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]")

_NOT_WESTERN = re.compile(
    rb"[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\xbf]{2}|[\xc0-\xff]{3}|[\xa1-\xff]{4}|[\x81\x8d\x8f\x90\x9d]"
)
"""Bytes that are not Windows-1252 text: UTF-8 mixed in, or a word in the code page of another script."""


def encoding_of(data: bytes, file: str) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:200]
    if start.count(0) > len(start) // 4:  # UTF-16 without a mark: the high byte of most characters is zero
        return "utf-16-be" if start[::2].count(0) > start[1::2].count(0) else "utf-16-le"
    try:
        data.decode()
    except UnicodeDecodeError:
        if odd := _NOT_WESTERN.search(data):
            message = "The file mixes encodings, or is in a code page other than Windows-1252. Save it in UTF-8."
            raise InputError([Problem(file, data.count(b"\n", 0, odd.start()) + 1, message)]) from None
        return "cp1252"
    return "utf-8"


def as_saved(data: bytes, file: str) -> str:
    """Gives a file's text with its own line endings and invisible characters."""
    if len(data) > MAX_BYTES:
        raise InputError([Problem(file, 1, "The file is larger than the limit of 1 MB. Is it a beam file?")])
    try:
        return data.decode(encoding_of(data, file))
    except UnicodeDecodeError:
        raise InputError(
            [Problem(file, 1, "The file's encoding is damaged. Save it as plain text in UTF-8.")]
        ) from None


def plain_text(saved: str) -> str:
    """Gives the text with plain line endings and spaces."""
    return _INVISIBLE.sub("", _ODD_SPACES.sub(" ", _LINE_ENDS.sub("\n", saved)))


def decode(data: bytes, file: str) -> str:
    text = plain_text(as_saved(data, file))
    if control := _CONTROL.search(text):
        message = f"The file has a control character (U+{ord(control[0]):04X}). Save it as plain text in UTF-8."
        raise InputError([Problem(file, text.count("\n", 0, control.start()) + 1, message)])
    return text


def in_the_manner_of(saved: str, text: str) -> str:
    """Gives a plain `text` that was edited from `saved`, with each unchanged line as it was saved.

    A changed line keeps the ending of the line that it replaces, and a new line takes the file's first.
    """
    if saved == plain_text(saved):
        return text
    pieces = re.split(f"({_LINE_ENDS.pattern}|\n)", saved)
    lines, endings = pieces[::2], [*pieces[1::2], ""]
    usual, new = endings[0] or "\n", text.split("\n")
    written = [(line, usual) for line in new]
    for change, i, i_end, j, j_end in SequenceMatcher(None, list(map(plain_text, lines)), new, False).get_opcodes():
        for old, at in zip(range(i, i_end), range(j, j_end), strict=False):
            written[at] = lines[old] if change == "equal" else new[at], endings[old] or usual
    return "".join(line + ending for line, ending in written[:-1]) + written[-1][0]


def saved_like(data: bytes, text: str, file: str) -> bytes:
    """Gives the bytes of a plain `text` that was edited from `data`, in its encoding and with its byte order mark."""
    encoding = encoding_of(data, file)
    mark = next((mark for mark, _ in _MARKS if data.startswith(mark)), b"")
    written = in_the_manner_of(as_saved(data, file), text)
    try:
        return mark + written.encode(_WITHOUT_A_MARK.get(mark, encoding))
    except UnicodeEncodeError as error:
        lacking = written[error.start]
        name = "Windows-1252" if encoding == "cp1252" else encoding.upper()
        message = f"This file is saved in {name}, which has no {lacking!r}. Type it another way."
        raise InputError([Problem(file, text.count("\n", 0, max(text.find(lacking), 0)) + 1, message)]) from None
