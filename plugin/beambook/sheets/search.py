"""What the search for a section gives, for a beam or a post."""

from collections.abc import Callable, Iterable
from typing import Generic, NamedTuple, TypeVar

from beambook.materials.family import Bounds
from beambook.sheets.design import Option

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

    def reasons(self, bounds: Bounds) -> list[str]:
        """Gives the sentence that opens the reason for an NG, if a search has failed."""
        return [] if self.found else [f"No section within the bounds has a ratio of {bounds.max_ratio:g} or less."]
