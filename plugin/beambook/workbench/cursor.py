"""Where a cursor stands in a YAML text that is being typed, and so may not be valid."""

import re
from typing import NamedTuple

_TOKEN = re.compile(r"""\s+#(?!\d).*|^#.*|[\[\]{},]|:(?=\s|$)|"[^"]*"|'[^']*'(?=\s*[,\]}]|\s*$)|\s+|[^\s\[\]{},:]+|:""")


class Cursor(NamedTuple):
    """`keys` lead to it from the top of the file, past any list. It has `typed` the start of a key or of a value.

    An item of a list can be either.
    """

    keys: tuple[str, ...]
    typed: str
    may_be_key: bool
    may_be_value: bool


class _Level(NamedTuple):
    """A key whose value is still open. `bracket` is empty for one that is held by its `indent`."""

    key: str
    indent: int = 0
    bracket: str = ""


def cursor_after(text: str) -> Cursor | None:
    """Gives the cursor at the end of `text`, or None inside a comment."""
    levels: list[_Level] = []
    *lines, last = text.split("\n")
    for line in filter(lambda line: line.strip() and not line.lstrip().startswith("#"), lines):
        _read_line(line, levels)
    return _read_line(last, levels)


def _read_line(line: str, levels: list[_Level]) -> Cursor | None:
    start = re.match(r" *(- +)*", line)
    indent, is_item = (start.end(), "-" in start[0]) if start else (0, False)
    if not any(level.bracket for level in levels):
        levels[:] = [level for level in levels if level.indent < indent]
    words, has_key = "", False
    for token in _TOKEN.findall(line[indent:]):
        in_brackets = any(level.bracket for level in levels)
        if token.lstrip().startswith("#") and not token[1:2].isdigit() and (token[0] != "#" or not words):
            return None
        if token in "[{" and not words.strip():
            levels.append(_Level("", bracket=token))
        elif token in "]}," and in_brackets:
            while not levels[-1].bracket:
                levels.pop()
            if token != ",":
                levels.pop()
        elif token == ":" and (not has_key or in_brackets):
            levels.append(_Level(words.strip(" \"'"), indent))
        else:
            words += token
            continue
        words, has_key = "", token == ":"
    is_item = levels[-1].bracket == "[" if levels and levels[-1].bracket else is_item
    keys = tuple(level.key for level in levels if not level.bracket)
    return Cursor(keys, words.lstrip(), not has_key, has_key or is_item)
