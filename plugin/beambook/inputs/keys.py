"""The keys in force for one file: its own, over its defaults."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple, TypeVar

from beambook.inputs.fields import Entry, Field
from beambook.inputs.problems import InputError, Problem, Refusal

T = TypeVar("T")


class Written(NamedTuple):
    """How a member's own keys were typed, for a fix to change them in the same manner.

    `keys` are those that it spells out. `size` is the whole text of its `size`, which may be a callout that gives more.
    `line` is where they start.
    """

    keys: frozenset[str] = frozenset()
    size: str = ""
    line: int = 1


class Keys:
    """It gathers the problems that are found while the keys are read, so that a user sees them all at once.

    `known` are the keys that the file may have, and `given` the values of those that could be read.
    `layers` has what each file gave, by its name, from the farthest defaults to the file itself.
    `written` says how the member's own keys were typed.
    """

    def __init__(
        self,
        file: str,
        known: Mapping[str, Field],
        entries: Mapping[str, Entry],
        layers: Mapping[str, Mapping[str, Entry]],
        problems: Sequence[Problem],
        written: Written = Written(),  # noqa: B008 (a tuple)
    ) -> None:
        self.file = file
        self.known = known
        self.entries = entries
        self.layers = layers
        self.problems = list(problems)
        self.written = written
        self.given: dict[str, Any] = {key: entry.value for key, entry in entries.items() if entry.value is not None}

    def __contains__(self, key: str) -> bool:
        return key in self.entries

    def picked(self, *names: str) -> dict[str, Any]:
        """The values of those of `names` that are given."""
        return {name: self.given[name] for name in names if name in self.given}

    def readable(self, *required: str, optional: Sequence[str] = ()) -> bool:
        return all(key in self.given for key in (*required, *(key for key in optional if key in self)))

    def is_own(self, key: str) -> bool:
        return key in self and self.entries[key].layer == self.file

    def default_from(self, key: str) -> str:
        """The defaults file that gives `key`, if one does."""
        return self.entries[key].layer if key in self and not self.is_own(key) else ""

    def from_farther(self, key: str, other: str) -> str:
        """The file that gives `key`, if a nearer one gives `other`."""
        if key not in self or other not in self:
            return ""
        files, file = list(self.layers), self.entries[key].layer
        return file if files.index(file) < files.index(self.entries[other].layer) else ""

    def in_one_file(self, key: str, other: str) -> bool:
        return self.entries[key].layer == self.entries[other].layer

    def refuse(self, key: str, message: str) -> None:
        if key not in self:
            self.problems.append(Problem(self.file, self.written.line, message))
        else:
            context = "" if self.is_own(key) else f" (This default is used by {self.file}.)"
            self.problems.append(self.entries[key].problem(message + context))

    def require(self, examples: Mapping[str, str]) -> None:
        for key, example in examples.items():
            if key not in self:
                self.refuse(key, f"`{key}` is missing. Add it, like `{key}: {example}`.")

    def attempt(self, read: Callable[[], T], key: str) -> T | None:
        """None after a Refusal, which is laid on its own key or else on `key`."""
        try:
            return read()
        except Refusal as refusal:
            self.refuse(refusal.key or key, str(refusal))
            return None

    def error(self) -> InputError:
        return InputError(dict.fromkeys(self.problems))
