"""A sheet: all that the book and the reports know of a member that has been worked out, whatever its kind."""

import copy
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple, Self

from beambook.calc.dimensions import as_drawn
from beambook.calc.rounding import fixed
from beambook.inputs.problems import Refusal, not_one_of
from beambook.loads.model import ReactionLink
from beambook.loads.reactions import Support, typical
from beambook.materials.section import Requirement
from beambook.sheets.member import Member
from beambook.standards.asce7.load_types import LoadType

GREATEST, UPLIFT = "max", "uplift"


class Schedule(NamedTuple):
    """A table for the drawings, to which any sheet may add rows. `align` is as in a `Table`.

    The book merges equal rows, and adds a column for the members that use each. With `is_counted` it adds their count.
    """

    title: str
    head: tuple[str, ...]
    align: str
    note: str = ""
    is_counted: bool = False


class ScheduleRow(NamedTuple):
    schedule: Schedule
    cells: tuple[str, ...]
    pieces: int = 1


class Sheet:
    """By itself a sheet checks nothing, and so has no verdict. One with a verdict is a `Design`.

    `ok` is false if the sheet fails the job. `callout` is the whole member as it would be typed, and `size` is one of
    its `plies`, as a file would give it. `extent` is its spans or its height in words, and `spans` are in inches.
    `parts` are further sheets that come from the same file. The id of each is this one's, a slash and its own name.
    """

    member: Member
    ok = True
    warnings: tuple[str, ...] = ()
    callout = ""
    size = ""
    plies = 1
    extent = ""
    spans: tuple[float, ...] = ()
    parts: Sequence["Sheet"] = ()

    @property
    def verdict(self) -> str:
        return ""

    @property
    def called_out(self) -> str:
        """The whole member as on a plan."""
        treated = "P.T. " if self.member.treated else ""
        spacing = f" @ {fixed(self.member.spacing, 2)} in o.c." if self.member.spacing else ""
        return f"{treated}{as_drawn(self.callout)}{spacing}"

    @property
    def supports(self) -> Sequence[Support]:
        """The reactions that it puts on whatever carries it. A footing has none."""
        return ()

    @property
    def requirements(self) -> Sequence[Requirement]:
        """What the plans must show for its result to hold. A sheet that fails has none."""
        return ()

    def warned_of(self, warnings: Sequence[tuple[str, str]]) -> Self:
        """Gives the same sheet with more warnings from the job around it. Each has the id of the sheet or of a part."""
        if not warnings:
            return self
        warned = copy.copy(self)
        warned.warnings = (*self.warnings, *(text for member_id, text in warnings if member_id == self.member.id))
        warned.parts = tuple(part.warned_of(warnings) for part in self.parts)
        return warned

    def force(self, link: ReactionLink, name: str) -> tuple[ReactionLink, float]:
        """Gives the link as it is understood, and one force of the worst support that it names, in pounds.

        `name` is `max` or `uplift` for an ASD reaction, or a type of load for an unfactored one. It may raise a
        Refusal.
        """
        if not self.supports:
            raise Refusal(f"a {self.member.kind} has no reaction.")
        numbers = self.member.supports_named(link)
        support = typical([self.supports[number - 1] for number in numbers])
        forces = {GREATEST: support.most, UPLIFT: max(-support.least, 0.0)}
        for kind in LoadType:
            least, most = support.by_type.get(kind, (0.0, 0.0))
            forces[kind] = most if kind.sign > 0 else abs(min(least, 0.0))
        if name not in forces:
            raise Refusal(not_one_of(name, "a force of a reaction", forces))
        return link._replace(beam=self.member.id, supports=numbers), forces[name]

    def schedule_rows(self) -> Iterable[ScheduleRow]:
        return ()

    def values(self) -> dict[str, Any]:
        """Gives its `values` in the JSON."""
        return {}
