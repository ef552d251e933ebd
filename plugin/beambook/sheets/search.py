"""What the search for a section gives, for a beam or a post."""

from abc import abstractmethod
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from typing import Any, Generic, NamedTuple, TypeVar

from beambook.inputs.editing import Edit
from beambook.materials.callouts import parts_of_size
from beambook.materials.family import Bounds
from beambook.sheets.design import Design, Option
from beambook.sheets.fixes.callouts import restated
from beambook.sheets.fixes.change import Change

REJECTED_SHOWN = 5
Result = TypeVar("Result")


class Choice(NamedTuple, Generic[Result]):
    """If a search has not `found` a section, `result` is that of the closest. `rejected` checks the next best."""

    result: Result
    found: bool = True
    rejected: Callable[[], Iterable[Option]] = tuple

    def warnings(self, bounds: Bounds) -> list[str]:
        told = f"No standard section within the bounds has a ratio of {bounds.max_ratio:g} or less."
        return [] if self.found else [f"{told} This is the closest."]


class SectionDesign(Design):
    """A design whose section is given, or chosen by a search within `bounds`."""

    choice: Choice[Any]
    bounds: Bounds

    @abstractmethod
    def causes(self) -> Iterable[str]:
        """Gives what its kind adds to the reason for an NG."""

    @property
    def reason(self) -> str:
        none_passes = f"No section within the bounds has a ratio of {self.bounds.max_ratio:g} or less."
        return " ".join(filter(None, ["" if self.choice.found else none_passes, super().reason, *self.causes()]))

    def change_to(self, size: str) -> Change:
        edits = restated(self.member.keys, {"plies": "1"} | parts_of_size(size))
        return Change(f"use {size}", (*edits, Edit(("auto",), None)))

    @cached_property
    def rejected(self) -> Sequence[Option]:
        """The sections nearest to the one that a search chose."""
        return list(self.choice.rejected())
