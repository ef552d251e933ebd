"""The loads on a beam, unfactored and positive downward."""

from dataclasses import dataclass
from typing import NamedTuple

from beambook.inputs.problems import Refusal
from beambook.standards.asce7.load_types import LoadType

RIGHT, MIDDLE, EACH = -1, -2, -3
"""A beam's last support, the second of three, and all of them, before it is known how many it has."""
MOST_SUPPORTS = 13
BALANCED, LEEWARD, WINDWARD, EAVE_ICE = "balanced snow", "unbalanced snow", "windward snow", "ice on the eave"
"""The ways in which snow lies on a rafter."""
_CLOSE_SPACING = 24.1
"""In inches. A row that is no wider apart acts as a line load, and a wider one as point loads."""


def is_close(spacing: float | None) -> bool:
    """Says whether members at this spacing are a close row, as joists and studs are."""
    return spacing is not None and spacing <= _CLOSE_SPACING


class Amount(NamedTuple):
    """One type's share of a load, in lb or lb/in, at the load's start and end.

    A linked reaction has a range: `first` and `last` are its most, and `least` its other end.
    `sure` is the part of a typed dead load that surely stays.
    """

    type: LoadType
    first: float
    last: float
    least: float | None = None
    sure: float = 1.0

    def times(self, factor: float) -> "Amount":
        return self._replace(
            first=self.first * factor, last=self.last * factor, least=self.least and self.least * factor
        )


class WallEnds(NamedTuple):
    """A wall of a wall line, counted from 1 as typed, and its "first" or "last" end. What is not typed is empty."""

    story: str
    number: int
    end: str


class ReactionLink(NamedTuple):
    """Supports of another member, counted from 1. With a `spacing`, a row of such members. There are so many `alike`.

    As typed, `supports` may be empty or hold RIGHT, MIDDLE or EACH, and a row's `spacing` may be left to the member
    that is carried: `resolved` settles both. `across` is the carrier's own spacing, where the load lands on one point
    of a row. A link to a wall line has a `wall` in place of `supports`. `names` are those of supports that have one.
    """

    beam: str
    supports: tuple[int, ...]
    spacing: float | None
    is_point: bool = False
    across: float | None = None
    alike: int = 1
    wall: WallEnds | None = None
    names: tuple[str, ...] = ()

    def numbers(self, count: int) -> tuple[int, ...]:
        """Gives the supports that it names, of a member with `count` of them. Raises a Refusal if one is not there."""
        if not self.supports and count > 1:
            raise Refusal("a `reaction` needs `support`: `left`, `right`, `each`, or its number from 1 at the left.")
        if MIDDLE in self.supports and count != 3:
            raise Refusal(f"only a beam on three supports has a middle one. Choose from 1 to {count}.")
        if (highest := max(self.supports, default=1)) > count:
            raise Refusal(f"there is no support {highest}. Choose from 1 to {count}.")
        named = {{RIGHT: count, MIDDLE: 2}.get(support, support) for support in self.supports}
        return tuple(range(1, count + 1) if EACH in named or not named else sorted(named))

    def resolved(self, member_id: str, numbers: tuple[int, ...], its_spacing: float | None) -> "ReactionLink":
        """Gives the link to these supports of a member. Raises a Refusal if the entry does not fit that member."""
        spacing = self.spacing or (its_spacing if self.across or not self.is_point else None)
        if not spacing and not self.is_point:
            raise Refusal(
                "a point load needs its position, like `at: 5 ft`. Or add `spacing` for a row of such beams, "
                "here or in that beam's file."
            )
        return self._replace(beam=member_id, supports=numbers, spacing=spacing, across=self.across if spacing else None)

    @property
    def is_wide(self) -> bool:
        """Whether it is a row whose members are too far apart to act as a line load."""
        return self.spacing is not None and not is_close(self.spacing)

    @property
    def factor(self) -> float:
        """What one member's reaction in lb is multiplied by, to give this load in lb or lb/in.

        Under a wide row, the stud or joist that a member lands on takes all of it.
        """
        share = (self.across or 1) / (self.spacing or 1)
        return self.alike * (max(share, 1.0) if self.is_wide else share)


class Travel(NamedTuple):
    """A point load that is tried from `start` to `end`. With `every` there is a row of them, that far apart.

    One that acts `instead` replaces the other load of its types, and is also tried left off.
    """

    start: float
    end: float
    every: float | None = None
    instead: bool = False


@dataclass(frozen=True)
class Load:
    """One entry of `loads`. A linked load has no amounts until the beam that it names is solved.

    `typed` says all that was understood of the entry, to print, and `figures` the part that gives the loads by type.
    `name` is that of the named load that it takes.
    `entry` is its place in the file's list, from 0. With a `travel`, its own position is only where it is drawn.
    `way` names one of several ways in which its snow may lie, of which one acts at a time.
    `couple` is the id of the wall line whose end it is, where both ends of a wall land here and reverse together.
    `has_overstrength` is for a seismic load. `from_site` has the types whose figures the site gave.
    `has_stiffeners` says that a steel beam is stiffened under it. `bearing_plate` has the sides of a plate there.

    A link that `asks` for one force by name gets it as its `figure`, in pounds, and has no amounts.

    The rest is of a linked load. `reaction` is that of one carried member, in lb. `from_upright` says that it comes
    from the base of a post, and `from_row` that it comes from one of a close row. `strip` is what it gains for each
    inch that the carrier runs on past the hangers. `footprint`, `hung` and `underside` are as in `Support`.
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
    underside: float | None = None
    strip: tuple[Amount, ...] = ()
    entry: int = 0
    travel: Travel | None = None
    has_stiffeners: bool = False
    bearing_plate: tuple[float, float] | None = None
    way: str = ""
    couple: str = ""
    asks: str = ""
    figure: float | None = None
    has_overstrength: bool = False
    from_site: tuple[LoadType, ...] = ()

    @property
    def is_point(self) -> bool:
        return self.start == self.end
