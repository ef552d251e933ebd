"""Edits of a YAML text that leave its comments, its layout and its own spelling of keys as they are."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import yaml

from beambook.inputs.fields import key_form
from beambook.inputs.tree import LOADER

Path = tuple[str | int, ...]
"""The keys, and the places in lists, that lead from the top of a file to a value."""

_CUT_OFF = re.compile(r" +#\d.*?(?= +#(?!\d)|$)", re.MULTILINE)
"""What YAML takes for a comment but the readers take as part of the value, such as the `#2` of `2x10 HF #2`."""


class Edit(NamedTuple):
    """Sets the value at `path`, or takes its key out if `value` is None.

    A `value` that starts with a bracket is YAML, and any other is plain text. `aliases` are other names for the last
    key. `tail` is a comment that belongs to the old value, and goes with it.
    """

    path: Path
    value: str | None
    aliases: tuple[str, ...] = ()
    tail: str = ""


class Part(NamedTuple):
    """A value, and the characters of the text that it takes. The `children` of a group are keys and values in turn."""

    event: yaml.Event
    start: int
    end: int
    children: tuple["Part", ...] = ()

    @property
    def is_group(self) -> bool:
        return isinstance(self.event, yaml.MappingStartEvent)

    @property
    def is_in_brackets(self) -> bool:
        return bool(getattr(self.event, "flow_style", False))

    @property
    def words(self) -> str:
        return str(getattr(self.event, "value", ""))

    def pairs(self) -> Iterator[tuple["Part", "Part"]]:
        return zip(self.children[::2], self.children[1::2], strict=True)

    def pair(self, names: Iterable[str]) -> tuple["Part", "Part"] | None:
        """Finds the key that has one of the names, and its value. An exact spelling comes before a loose one."""
        names, pairs = list(names), list(self.pairs()) if self.is_group else []
        forms = set(map(key_form, names))
        exact = (pair for pair in pairs if pair[0].words in names)
        return next(exact, None) or next((pair for pair in pairs if key_form(pair[0].words) in forms), None)

    def values_of(self, key: str, path: Path = ()) -> Iterator[tuple[Path, "Part"]]:
        """Yields each value that stands under that key at any depth, after the path to it."""
        inner = ((name.words, value) for name, value in self.pairs()) if self.is_group else enumerate(self.children)
        for name, value in inner:
            if isinstance(name, str) and key_form(name) == key_form(key):
                yield (*path, name), value
            yield from value.values_of(key, (*path, name))

    def at(self, path: Path) -> "Part":
        """Raises a LookupError if the path leads to nothing. It stops at an alias, which has no text of its own."""
        if not path or isinstance(self.event, yaml.AliasEvent):
            return self
        if isinstance(path[0], int) and not self.is_group:
            return self.children[path[0]].at(path[1:])
        if pair := self.pair([str(path[0])]):
            return pair[1].at(path[1:])
        raise LookupError(path)


def parts_of(text: str) -> Part:
    """Gives the top of a text that is valid YAML."""
    starts = [0, *(match.end() for match in re.finditer("\n", text)), len(text)]
    events = yaml.parse(text, Loader=LOADER)

    def offset(mark: object) -> int:
        return int(starts[mark.line] + mark.column)  # type: ignore[attr-defined]

    def part(event: yaml.Event) -> Part:
        start = offset(event.start_mark)
        if not isinstance(event, yaml.CollectionStartEvent):
            return Part(event, start, start + len(text[start : offset(event.end_mark)].rstrip()))
        children = []
        while not isinstance(last := next(events), yaml.CollectionEndEvent):
            children.append(part(last))
        is_closed = offset(last.end_mark) > offset(last.start_mark)
        return Part(event, start, offset(last.end_mark) if is_closed else children[-1].end, tuple(children))

    tops = (part(event) for event in events if isinstance(event, yaml.NodeEvent))
    return next(top for top in tops if top.end > top.start)


def is_yaml(text: str) -> bool:
    """Whether `parts_of` can take it: it is valid, and has more than comments."""
    try:
        parts_of(text)
    except (yaml.YAMLError, StopIteration, RecursionError):
        return False
    return True


def as_yaml(value: str, in_brackets: bool = False) -> str:
    """A value that starts with a bracket is YAML already."""
    return value if value[:1] in ("{", "[") else as_text(value, in_brackets)


def as_text(value: str, in_brackets: bool = False) -> str:
    """Puts plain text in quotes where YAML would cut it short or take it for something else."""
    if not re.search(r"""^[-?:,#&*!|>'"%@`\s\[\]{}]|\s#|: |:$|^$""" + (r"|[,\[\]{}]" if in_brackets else ""), value):
        return value
    return "'{}'".format(value.replace("'", "''")) if re.search(r'["\\]', value) else f'"{value}"'


def on_one_line(text: str, part: Part, in_brackets: bool = False) -> str:
    """Gives a value as it could be typed on one line."""
    if part.is_group:
        pairs = (f"{key.words}: {on_one_line(text, value, True)}" for key, value in part.pairs())
        return f"{{{', '.join(pairs)}}}"
    if isinstance(part.event, yaml.SequenceStartEvent):
        return f"[{', '.join(on_one_line(text, item, True) for item in part.children)}]"
    return as_yaml(part.words, in_brackets) if isinstance(part.event, yaml.ScalarEvent) else text[part.start : part.end]


def edited(text: str, edits: Sequence[Edit]) -> str:
    """`text` has plain line endings. Raises a LookupError if an edit's path does not fit it."""
    for edit in edits:
        text = _edited(text, edit)
    return text


def appended(text: str, key: str, item: str) -> str:
    """Adds `item`, which is YAML on one line, to the list under a key at the top. A missing list is started."""
    top = parts_of(text) if is_yaml(text) else None
    pair = top and top.pair([key])
    if top is None or (not pair and not top.is_in_brackets):
        indent, at = ("", len(text)) if top is None else (" " * _column(text, top.start), _line_end(text, top.end))
        start = text[:at].removesuffix("\n") + "\n" if at else ""
        return f"{start}{indent}{key}:\n{indent}  - {item}" + (text[at:] or "\n")
    if not pair or not pair[1].children:
        return edited(text, [Edit((key,), f"[{item}]")])
    items, last = pair[1], pair[1].children[-1]
    if items.is_in_brackets:
        return f"{text[: last.end]}, {item}{text[last.end :]}"
    at = _line_end(text, last.end)
    return f"{text[:at]}\n{' ' * _column(text, items.start)}- {item}{text[at:]}"


def _edited(text: str, edit: Edit) -> str:
    parent, last = parts_of(text).at(edit.path[:-1]), edit.path[-1]
    if isinstance(last, int):
        return _replaced(text, None, parent.children[last], edit, parent.is_in_brackets)
    if pair := parent.pair((last, *edit.aliases)):
        if edit.value is None:
            return _removed(text, parent, *pair, edit)
        return _replaced(text, *pair, edit, parent.is_in_brackets)
    return text if edit.value is None else _added(text, parent, last, edit.value)


def _end_of(text: str, part: Part, tail: str) -> int:
    found = re.compile(f" +{re.escape(tail)}").match(text, part.end) if tail else _CUT_OFF.match(text, part.end)
    return found.end() if found else part.end


def _line_end(text: str, at: int) -> int:
    return len(text) if (end := text.find("\n", at)) < 0 else end


def _column(text: str, at: int) -> int:
    return at - text.rfind("\n", 0, at) - 1


def _comments(text: str, start: int, part: Part) -> Iterator[str]:
    """Yields those that stand between `start` and the end of `part`."""
    for child in part.children:
        yield from _comments(text, start, child)
        start = child.end
    yield from re.findall(r"#.*", text[start : part.end if part.children else part.start])


def _replaced(text: str, key: Part | None, old: Part, edit: Edit, in_brackets: bool) -> str:
    """A value of several lines becomes one line. The comments that were inside it then follow it."""
    value, end = as_yaml(edit.value or "", in_brackets), _end_of(text, old, edit.tail)
    start = key.end if key else old.start
    kept = list(_comments(text, start, old))
    if key and (kept or "\n" in text[start : old.start] or old.start == old.end):
        value = f": {value}"
    else:
        start = old.start
    indent, line_end = " " * _column(text, (key or old).start), _line_end(text, end)
    below = "".join(f"\n{indent}{comment}" for comment in kept)
    return f"{text[:start]}{value}{text[end:line_end]}{below}{text[line_end:]}"


def _removed(text: str, group: Part, key: Part, value: Part, edit: Edit) -> str:
    place, end = group.children.index(key), _end_of(text, value, edit.tail)
    if group.is_in_brackets:
        if place:
            return text[: group.children[place - 1].end] + text[end:]
        return text[: key.start] + text[group.children[2].start if group.children[2:] else end :]
    column, line_end = _column(text, key.start), _line_end(text, end)
    kept = [*_comments(text, key.end, value), *re.findall(r"#.*", text[end:line_end])]
    lines = "".join(f"{' ' * column}{comment}\n" for comment in kept)
    return text[: key.start - column] + lines + text[line_end + 1 :]


def _added(text: str, group: Part, key: str, value: str) -> str:
    old = text[group.start : group.end]
    if isinstance(group.event, yaml.AliasEvent):
        new = f"{{<<: {old}, {key}: {as_yaml(value, True)}}}"
    elif not group.is_group:
        raise LookupError(key)
    elif not group.is_in_brackets:
        at = _line_end(text, group.end)
        return f"{text[:at]}\n{' ' * _column(text, group.children[0].start)}{key}: {as_yaml(value)}{text[at:]}"
    elif group.children and group.end == group.children[-1].end:  # one pair in a list, which needs no braces
        new = f"{{{old}, {key}: {as_yaml(value, True)}}}"
    else:
        at = group.children[-1].end if group.children else group.end - 1
        return f"{text[:at]}{', ' * bool(group.children)}{key}: {as_yaml(value, True)}{text[at:]}"
    return text[: group.start] + new + text[group.end :]
