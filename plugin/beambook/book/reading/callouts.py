"""A file's `size`, where it holds a whole callout, as the long keys that it stands for."""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from beambook.book.reading.vocabulary import any_keys
from beambook.inputs import fields
from beambook.inputs.fields import Entry
from beambook.inputs.problems import Problem, Refusal, quoted
from beambook.inputs.tree import Node, Pairs, Scalar
from beambook.materials import callouts


class Spelled(NamedTuple):
    """A file's keys in their long forms. `size` is the whole text of its callout."""

    entries: dict[str, Entry]
    problems: tuple[Problem, ...] = ()
    size: str = ""


def spelled_out(entries: dict[str, Entry]) -> Spelled:
    """If the callout cannot be read, `size` has no value."""
    size = entries.get("size")
    if size is None or size.value is None or not isinstance(size.node, Scalar):
        return Spelled(entries)
    typed, node = size.node.text, size.node
    if (comment := fields.cut_grade(node)) and _lacks(typed, comment, is_spaced=comment.startswith("# ")):
        typed, node = f"{typed} {comment}", node._replace(rest="")
    elif comment and not callouts.is_callout(typed) and "grade" not in entries and _is_a_grade(typed, comment):
        return Spelled(
            entries | {"size": size._replace(value=None)}, (size.problem(fields.dropped_comment("size", node)),)
        )
    if not callouts.is_callout(typed):
        return Spelled(entries, (), typed)
    try:
        if fields.cut_grade(node)[1:2].isdigit():
            raise Refusal(fields.dropped_comment("size", node))
        keys = callouts.long_keys(typed)
    except Refusal as refusal:
        return Spelled(entries | {"size": size._replace(value=None)}, (size.problem(f"`size`: {refusal}"),))
    # A plan's callout with no count is one piece, so a default count must not double it.
    if "material" in keys and "x" in keys["size"] and keys["size"][0].isdigit() and "plies" not in entries:
        keys = keys | {"size": f"(1) {keys['size']}"}
    found, problems = long_entries(keys, size)
    problems += _clashes(found, entries, typed)
    return Spelled(found | entries | {"size": found["size"]}, tuple(problems), typed)


def long_entries(keys: Mapping[str, str], beside: Entry) -> tuple[dict[str, Entry], list[Problem]]:
    """`keys` as if they were typed on the line of another."""
    log = fields.Log(beside.file)
    pairs: list[tuple[Scalar, Node]] = [(Scalar(beside.line, k), Scalar(beside.line, v)) for k, v in keys.items()]
    found = fields.entries(any_keys(), Pairs(beside.line, pairs), "a callout", log)
    return {key: entry._replace(is_shared=beside.is_shared) for key, entry in found.items()}, log.problems


def _lacks(typed: str, comment: str, is_spaced: bool) -> bool:
    """Whether a callout is incomplete without what YAML took for a comment, as `2x10 HF` is without `#2`."""
    is_begun = callouts.is_callout(typed)
    if is_spaced and not is_begun:
        return False
    try:
        before = callouts.long_keys(typed) if is_begun else {}
    except Refusal:
        return not is_spaced or _reads(f"{typed} {comment}")
    if "grade" in before:
        return False
    if not _reads(f"{typed} {comment}"):
        return is_begun and not is_spaced  # for the error to name what is wrong with it
    return is_begun or bool(callouts.long_keys(f"{typed} {comment}").keys() - {"material", "grade", "size"})


def _is_a_grade(typed: str, comment: str) -> bool:
    """Whether the `# 3` of `2x10 # 3` is likelier to be a grade than a remark."""
    return (
        comment.startswith("# ")
        and _reads(f"{typed} {comment}")
        and "grade" in callouts.long_keys(f"{typed} {comment}")
    )


def _reads(typed: str) -> bool:
    try:
        return bool(callouts.long_keys(typed))
    except Refusal:
        return False


def _clashes(found: Mapping[str, Entry], entries: Mapping[str, Entry], typed: str) -> Iterator[Problem]:
    for key in found.keys() & entries.keys() - {"size"}:
        said, own = found[key], entries[key]
        if own.value is None or not (isinstance(said.node, Scalar) and isinstance(own.node, Scalar)):
            continue
        if isinstance(said.value, float) and isinstance(own.value, float):
            is_same = math.isclose(said.value, own.value)
        else:
            is_same = said.value == own.value or callouts.say_the_same(key, said.node.text, own.node.text)
        if not is_same:
            both = f"`{key}` is {quoted(own.node.text)}, but the callout {quoted(typed)} says {quoted(said.node.text)}"
            yield own.problem(f"{both}. Keep one.")
