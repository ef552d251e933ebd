"""The loads on a beam, unfactored and positive downward."""

from dataclasses import dataclass
from typing import NamedTuple

from beambook.inputs.problems import Refusal
from beambook.standards.asce7.load_types import LoadType

RIGHT, MIDDLE = -1, -2
"""A beam's last support, and the second of three, before it is known how many it has."""


class Amount(NamedTuple):
    """One type's share of a load, in lb or lb/in, at the load's start and end.

    A linked reaction has a range: `first` and `last` are its most, and `least` its other end.
    """

    type: LoadType
    first: float
    last: float
    least: float | None = None

    def times(self, factor: float) -> "Amount":
        return Amount(self.type, self.first * factor, self.last * factor, self.least and self.least * factor)


class ReactionLink(NamedTuple):
    """Another member's support, counted from 1. With a `spacing`, a row of such members.

    As typed, `support` may be RIGHT, MIDDLE or None, and a row's `spacing` may be left to the member that is carried:
    `resolved` settles both. `across` is the carrier's own spacing, where the load lands on one point of a row.
    """

    beam: str
    support: int | None
    spacing: float | None
    is_point: bool = False
    across: float | None = None

    def resolved(self, member_id: str, supports: int, its_spacing: float | None) -> "ReactionLink":
        """The link to a member with this many supports. Raises a Refusal if the entry does not fit that member."""
        if self.support is None and supports > 1:
            raise Refusal("a `reaction` needs `support`: `left`, `right`, or its number from 1 at the left.")
        if self.support == MIDDLE and supports != 3:
            raise Refusal(f"only a beam on three supports has a middle one. Choose from 1 to {supports}.")
        support = supports if self.support == RIGHT else 2 if self.support == MIDDLE else self.support or 1
        if support > supports:
            raise Refusal(f"there is no support {support}. Choose from 1 to {supports}.")
        spacing = self.spacing or (its_spacing if self.across or not self.is_point else None)
        if not spacing and not self.is_point:
            raise Refusal(
                "a point load needs its position, like `at: 5 ft`. Or add `spacing` for a row of such beams, "
                "here or in that beam's file."
            )
        return self._replace(beam=member_id, support=support, spacing=spacing, across=self.across if spacing else None)

    @property
    def reaction_index(self) -> int:
        """The place of its support among the carried member's reactions, once it is resolved."""
        return (self.support or 1) - 1

    @property
    def factor(self) -> float:
        """What one member's reaction in lb is multiplied by, to give this load in lb or lb/in."""
        return (self.across or 1) / (self.spacing or 1)


@dataclass(frozen=True)
class Load:
    """One entry of `loads`. A linked load has no amounts until the beam that it names is solved.

    `typed` says all that was understood of the entry, to print, and `figures` the part that gives the loads by type.
    `name` is that of the named load that it takes.
    `reaction` is that of a linked support in lb, before any spacing or change in the level of snow.
    `from_upright` says that it comes from the base of a post, and `from_row` that it comes from one of a row.
    `footprint` has the sides of the bearing or the post that a linked load comes through, and `hung` says whether
    that is a hanger.
    """

    amounts: tuple[Amount, ...]
    start: float
    end: float
    label: str = ""
    typed: str = ""
    line: int = 1
    link: ReactionLink | None = None
    width: float | None = None
    from_upright: bool = False
    from_row: bool = False
    reaction: tuple[Amount, ...] = ()
    name: str = ""
    figures: str = ""
    footprint: tuple[float, float] | None = None
    hung: bool = False

    @property
    def is_point(self) -> bool:
        return self.start == self.end
