"""YAML as a tree of the text that was typed, with line numbers.

No scalar is given a type here, so `0123`, `NO` and `1.9e6` reach their readers as typed.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple, NoReturn

import yaml

from beambook.inputs.decoding import decode
from beambook.inputs.problems import InputError, Problem

MAX_DEPTH = 20
MAX_NODES = 20_000
_TOO_DEEP = f"The nesting is deeper than the limit of {MAX_DEPTH}. Check the brackets and indents."
LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NEW_ENTRY = re.compile(r"\w[\w -]*:| *- +(\{|\w+:)")
_DASHED = re.compile(r"\s*[-‐-―−•](.*)")
_CONFLICT = re.compile(r"^(?:<{7}|>{7})(?: |$)", re.MULTILINE)
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


class Scalar(NamedTuple):
    """`rest` is what follows an unquoted scalar on its line: where YAML cuts text short, the cut-off part is there.

    `swallowed` has each line below that it runs on over and that starts with a dash, as an entry of a list does.
    """

    line: int
    text: str
    rest: str = ""
    swallowed: tuple[str, ...] = ()


class Items(NamedTuple):
    line: int
    items: list["Node"]


class Pairs(NamedTuple):
    line: int
    pairs: list[tuple[Scalar, "Node"]]


Node = Scalar | Items | Pairs


def parse(data: bytes, file: str) -> Node:
    return parse_text(decode(data, file), file)


def parse_text(text: str, file: str) -> Node:
    """`text` is as `decode` gives it."""
    if marker := _CONFLICT.search(text):
        message = (
            "Git has left a merge conflict here. "
            "Keep one version, and remove the lines of <<<<<<<, ======= and >>>>>>>."
        )
        raise InputError([Problem(file, text.count("\n", 0, marker.start()) + 1, message)])
    return _Builder(text, file).document()


class _Builder:
    def __init__(self, text: str, file: str) -> None:
        self._file = file
        self._lines = text.split("\n")
        self._events: Iterator[yaml.Event] = yaml.parse(text, Loader=LOADER)
        self._anchors: dict[str, tuple[Node, int, int]] = {}
        self._nodes = 0
        self._deepest = 0

    def document(self) -> Node:
        root = None
        try:
            for event in self._events:
                if isinstance(event, yaml.NodeEvent):
                    node = self._node(event, 1)
                    if isinstance(node, Scalar) and not node.text:
                        continue
                    if root is not None:
                        self._refuse(node.line, "A second document starts here. Keep one in a file: remove the `---`.")
                    root = node
        except yaml.MarkedYAMLError as error:
            self._explain(error)
        except (yaml.YAMLError, ValueError) as error:
            self._refuse(1, f"The file is not valid YAML: {error}.")
        if root is None:
            self._refuse(1, "The file is empty. Fill it in, or delete it.")
        return root

    def _node(self, event: yaml.Event, depth: int) -> Node:
        line = event.start_mark.line + 1 if event.start_mark else 1
        anchor = getattr(event, "anchor", None)
        if isinstance(event, yaml.AliasEvent):
            if anchor not in self._anchors:
                self._refuse(line, "`*` names an anchor that is not defined above. Put text that starts so in quotes.")
            node, size, height = self._anchors[anchor]
            self._count(line, size, depth + height)
            return node
        if getattr(event, "tag", None) not in (None, "tag:yaml.org,2002:str"):
            self._refuse(line, "`!` starts a YAML tag, which is not read. Put text that starts so in quotes.")
        nodes, deepest, self._deepest = self._nodes, self._deepest, 0
        self._count(line, 1, depth)
        if isinstance(event, yaml.ScalarEvent):
            node = self._scalar(event, line)
        else:
            children = []
            while not isinstance(child := next(self._events), yaml.CollectionEndEvent):
                children.append(self._node(child, depth + 1))
            node = Items(line, children) if isinstance(event, yaml.SequenceStartEvent) else self._pairs(line, children)
        if anchor:
            self._anchors[anchor] = (node, self._nodes - nodes, self._deepest - depth)
        self._deepest = max(self._deepest, deepest)
        return node

    def _count(self, line: int, nodes: int, depth: int) -> None:
        self._nodes += nodes
        self._deepest = max(self._deepest, depth)
        if depth > MAX_DEPTH:
            self._refuse(line, _TOO_DEEP)
        if self._nodes > MAX_NODES:
            self._refuse(line, f"With its aliases expanded, the file is over the limit of {MAX_NODES:,} values.")

    def _scalar(self, event: yaml.ScalarEvent, line: int) -> Scalar:
        if _UNPRINTABLE.search(event.value):
            self._refuse(line, "A backslash in double quotes made a control character. Use single quotes.")
        end = event.end_mark
        # An open quote runs on to the next inch or foot mark, and would swallow the keys between.
        if end and event.style in ("'", '"') and any(map(_NEW_ENTRY.match, self._lines[line : end.line + 1])):
            self._refuse(line, "A quote opens here and runs on over the lines below. Close it on this line.")
        if event.style or not end or end.line >= len(self._lines):
            return Scalar(line, event.value)
        below = (_DASHED.match(text) for text in self._lines[line : end.line + 1])
        swallows = tuple(match[1].strip() for match in below if match)
        return Scalar(line, event.value, self._lines[end.line][end.column : end.column + 200], swallows)

    def _pairs(self, line: int, children: list[Node]) -> Pairs:
        pairs = []
        for key, value in zip(children[::2], children[1::2], strict=True):
            if not isinstance(key, Scalar):
                self._refuse(key.line, "A key must be a word. Check the brackets and colons on this line.")
            pairs.append((key, value))
        return Pairs(line, pairs)

    def _explain(self, error: yaml.MarkedYAMLError) -> NoReturn:
        """Put a syntax error at the line that caused it, in a user's words."""
        said = f"{error.context or ''} {error.problem or ''}".strip()
        unclosed = any(words in said for words in ("flow", "quoted scalar", "simple key"))
        mark = (error.context_mark if unclosed else None) or error.problem_mark
        line = min(mark.line + 1, len(self._lines)) if mark else 1
        if "nesting" in said:  # the scanner looks ahead, and so may meet its own limit before this one
            self._refuse(line, _TOO_DEEP)
        for number in (error.problem_mark.line + 1 if error.problem_mark else line, line):
            if "\t" in self._lines[min(number, len(self._lines)) - 1]:
                self._refuse(number, "This line has a tab, which YAML does not allow here. Use spaces.")
        if self._lines[line - 1].startswith("```"):
            fix = "Remove the lines of backticks, which belong to Markdown."
        elif "flow" in said and re.search(r"[{\[][^}\]]* #.*[}\]]", self._lines[line - 1][:500]):
            fix = "A `#` after a space starts a comment. Write `lb` or `plf`, or put the text in quotes."
        elif "flow" in said:
            fix = "Close each `{` and `[`, put commas between entries, and put text with punctuation in quotes."
        elif "quoted scalar" in said:
            fix = "Close the quotes. Around text with a backslash, use single quotes."
        elif "simple key" in said:
            fix = "Write `key: value`, with a space after the colon."
        elif "mapping values" in said:
            fix = "Check the indent and the space after each colon, here and above. Put text with `: ` in quotes."
        else:
            fix = "Check the indent, and put text that starts with punctuation in quotes."
        self._refuse(line, f"This is not valid YAML ({said}). {fix}")

    def _refuse(self, line: int, message: str) -> NoReturn:
        raise InputError([Problem(self._file, line, message)])
