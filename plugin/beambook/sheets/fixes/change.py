"""A change that may fix a member, as edits of its own keys."""

from collections.abc import Mapping
from typing import NamedTuple

from beambook.inputs.editing import Edit
from beambook.inputs.keys import Keys
from beambook.inputs.tree import Items, Pairs


class Change(NamedTuple):
    """`words` say what to do, as in "brace the top edge". The paths of `edits` start at the member's own keys."""

    words: str
    edits: tuple[Edit, ...]


def setting(words: str, **values: str | None) -> Change:
    """Gives the change that sets each key to its value. None takes a key out."""
    return Change(words, tuple(Edit((key,), value) for key, value in values.items()))


def setting_parts(words: str, keys: Keys, key: str, parts: Mapping[str, str] | Mapping[int, str], whole: str) -> Change:
    """Changes only `parts` of a key that the file gives as a group or a list, and otherwise writes it `whole`."""
    node = keys.entries[key].node if keys.is_own(key) else None
    if parts and all(isinstance(node, Pairs if isinstance(part, str) else Items) for part in parts):
        name = keys.entries[key].key or key
        return Change(words, tuple(Edit((name, part), value) for part, value in parts.items()))
    return setting(words, **{key: whole})
