"""Which inputs differ between two revisions, in the words that were typed."""

from collections.abc import Iterator, Mapping, Sequence
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import NamedTuple

from beambook.inputs.fields import Entry, cut_grade
from beambook.inputs.tree import Items, Node, Pairs, Scalar
from beambook.loads.named import NamedLoad


class Difference(NamedTuple):
    """Something that changed. `file` is the settings file that it is typed in, if not the member's own."""

    what: str
    before: str
    after: str
    file: str = ""


def differences(before: Mapping[str, str], after: Mapping[str, str]) -> Iterator[Difference]:
    for what in {**after, **before}:
        if before.get(what, "") != after.get(what, ""):
            yield Difference(what, before.get(what, ""), after.get(what, ""))


def changed_keys(
    before: Mapping[str, Entry], after: Mapping[str, Entry], own_files: Sequence[str]
) -> Iterator[Difference]:
    """Of the keys in force. A key that is spelled another way, or typed in another file, has not changed."""
    for key, entry in {**before, **after}.items():
        old, new = before.get(key), after.get(key)
        if not (old and new and old.value == new.value):
            facts = _changed(key.replace("_", " "), old.node if old else None, new.node if new else None)
            file = "" if entry.file in own_files else entry.file
            yield from (fact._replace(file=file) for fact in facts)


def _typed(node: Node | None, nested: bool = False) -> str:
    match node:
        case Scalar():
            return " ".join(f"{node.text} {cut_grade(node)}".split())
        case Items():
            inner = ", ".join(_typed(item, True) for item in node.items)
            return f"[{inner}]" if nested else inner
        case Pairs():
            inner = ", ".join(f"{key.text}: {_typed(value, True)}" for key, value in node.pairs)
            return f"{{{inner}}}" if nested else inner
    return ""


def _changed(what: str, old: Node | None, new: Node | None) -> Iterator[Difference]:
    if isinstance(old, Pairs) and isinstance(new, Pairs):
        before, after = ({key.text: value for key, value in node.pairs} for node in (old, new))
        for key in {**before, **after}:
            yield from _changed(f"{what}, {key.replace('_', ' ')}", before.get(key), after.get(key))
    elif what.endswith("loads") and isinstance(old, Items) and isinstance(new, Items):
        yield from _changed_loads(what.removesuffix("s"), old.items, new.items)
    elif _typed(old) != _typed(new):
        implied = "(1) " if what == "size" else ""  # a callout is read as one piece
        yield Difference(what, _typed(old).removeprefix(implied), _typed(new).removeprefix(implied))


def _changed_loads(what: str, old: Sequence[Node], new: Sequence[Node]) -> Iterator[Difference]:
    """Each load by its number on the page. One that is put in or taken out does not count as a change of the rest."""
    matcher = SequenceMatcher(None, list(map(_typed, old)), list(map(_typed, new)), autojunk=False)
    for change, *ends in matcher.get_opcodes():
        for i, j in zip_longest(range(*ends[:2]), range(*ends[2:])) if change != "equal" else ():
            name = f"former {what} {i + 1}" if j is None else f"{what} {j + 1}"
            yield from _changed(name, None if i is None else old[i], None if j is None else new[j])


def named_figures(load: NamedLoad | None) -> dict[str, str]:
    """What a member takes from a named load."""
    if load is None:
        return {}
    figures = {kind.words: " to ".join(figure.typed for figure in pair) for kind, pair in load.figures}
    figures |= {"pitch": str(load.pitch)} if load.pitch else {}
    figures |= {"extent": load.extent} if load.extent else {}
    return {f"{load.name}, {what}": text for what, text in figures.items()}
