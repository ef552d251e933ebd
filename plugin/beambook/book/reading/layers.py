"""One file's keys: a member's own, or those of a defaults file above it."""

from typing import NamedTuple

from beambook.book.reading.callouts import Spelled, spelled_out
from beambook.book.reading.vocabulary import any_keys, is_read_later, readers
from beambook.inputs import fields, tree
from beambook.inputs.fields import Entry, Field
from beambook.inputs.problems import InputError, Problem

_NEVER_A_DEFAULT = {"loads": "", "side_loads": "", "spacing": ", where it would reach the girders"}


class Layer(NamedTuple):
    """With problems, some keys may be missing or without a value."""

    file: str
    entries: dict[str, Entry] | None
    problems: tuple[Problem, ...]

    def value_of(self, key: str) -> object:
        """For a key that is read in one way only."""
        return self.entries[key].value if self.entries and key in self.entries else None


def read_layer(data: bytes, file: str, is_defaults: bool = False) -> Layer:
    log = fields.Log(file)
    try:
        found = fields.entries(any_keys(), tree.parse(data, file), "a member's file", log)
    except InputError as error:
        return Layer(file, None, error.problems)
    except fields.Invalid:
        return Layer(file, None, tuple(log.problems))
    for key, reason in _NEVER_A_DEFAULT.items():
        if is_defaults and key in found:
            log.add(
                found.pop(key).line, f"`{key}` is not allowed in a defaults file{reason}. Give each member its own."
            )
    for key, entry in found.items() if is_defaults else ():
        # A default may be meant for any kind and material, so it is wrong only if none of them can read it.
        tries = [read_as(field, key, entry)[1] for field in readers()[key]]
        if key == "size" and (spelled := spelled_out(found)).entries["size"] is not entry:
            tries = [_of_a_default_callout(spelled), *tries]
        if all(tries):
            log.problems += tries[0]
            found[key] = entry._replace(value=None)
    return Layer(file, found, tuple(log.problems))


def _of_a_default_callout(spelled: Spelled) -> list[Problem]:
    size = spelled.entries["size"]
    if "spacing" in spelled.entries:
        reason = _NEVER_A_DEFAULT["spacing"]
        return [size.problem(f"A spacing is not allowed in a defaults file{reason}. Give each member its own.")]
    return [*spelled.problems, *min((read_as(field, "size", size)[1] for field in readers()["size"]), key=len)]


def read_as(field: Field, key: str, entry: Entry) -> tuple[Entry, list[Problem]]:
    """An entry as one kind or material reads it, and its problems if they were not known before."""
    if entry.value is None or not is_read_later(key):
        return entry, []
    log = fields.Log(entry.file)
    value = fields.attempt(field, entry.node, entry.key or key, log)
    return entry._replace(value=value, readings=tuple(log.readings)), log.problems
