"""One post, or one stud of a wall, as its file and its defaults describe it."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple, Self

from beambook.calc.dimensions import inches
from beambook.loads.model import Load, is_close
from beambook.materials.column import Axis, Length, PostMaterial, Standing
from beambook.materials.family import Bounds
from beambook.materials.section import Size
from beambook.materials.wood.plate import Plate
from beambook.sheets.member import Member
from beambook.sheets.reading.deflection_limits import Limits
from beambook.standards.asce7.load_types import WIND

SHEATHED = 0.0
_THICKEST_SHEATHED = 2.0  # in, of one ply


def shape_of(loads: Sequence[Load], height: float) -> str:
    """As `Standing.side_load` names it."""
    if all((load.start, load.end) == (0, height) and all(a.first == a.last for a in load.amounts) for load in loads):
        return "uniform"
    return "center" if all(load.is_point and abs(load.start - height / 2) < 0.01 for load in loads) else "other"


class Offset(NamedTuple):
    """How far the load is off the axis: in inches, or as a part of the side."""

    size: float
    is_part: bool = False

    def __str__(self) -> str:
        return (
            f"{Fraction(self.size).limit_denominator(1000)} of the side" if self.is_part else f"{inches(self.size)} in"
        )


CENTERED = Offset(0.0)
A_SIXTH = Offset(1 / 6, is_part=True)
Eccentricity = Offset | tuple[tuple[Axis, Offset], ...]
"""One offset, which is tried about each axis in turn; or those about named axes, which act at once."""


class AxisBracing(NamedTuple):
    """The length between braces about each axis, where it is not the height."""

    strong: float | None = None
    weak: float | None = None


class SideLoad(NamedTuple):
    """Positions run from the base."""

    axis: Axis
    load: Load


@dataclass(frozen=True, kw_only=True)
class Post(Member):
    """`loads` act along the axis, in pounds. With a `spacing` it is one of a row, and has the loads of one.

    `size` is None if a search is to choose it. `creep` is the factor on dead-load deflection.
    `is_sheathed` says that it is sheathing which holds the weak axis throughout, and not something stronger.
    """

    kind = "post"
    is_upright = True
    material: PostMaterial
    size: Size | None
    plies: int
    auto: Bounds
    height: float
    eccentricity: Eccentricity
    side_loads: tuple[SideLoad, ...] = ()
    ke: float = 1.0
    bracing: AxisBracing = AxisBracing()  # noqa: RUF009 (a tuple)
    is_sheathed: bool = False
    fastening: str = ""
    wall_stud_factor: bool = False
    plate: Plate | None = None
    self_weight: bool = True
    deflection: Limits = Limits()  # noqa: RUF009 (a tuple)
    creep: float = 1.0

    @property
    def is_stud(self) -> bool:
        """Members that are farther apart are a row of posts, each of which stands alone."""
        return is_close(self.spacing)

    @property
    def noun(self) -> str:
        return "stud" if self.is_stud else "post"

    @property
    def support_count(self) -> int:
        return 1

    @property
    def needs_no_plate(self) -> bool:
        return not self.is_stud

    def off_the_plate(self, supports: Collection[int]) -> Self:
        """A wall has its plate whatever it stands on."""
        return replace(self, plate=None) if supports and not self.is_stud else self

    def as_held(self, size: Size) -> Self:
        """Gives the post without its sheathing, if it is too stout for nails in sheathing to brace."""
        if not self.is_sheathed or (self.material.takes_nails and (self.is_stud or size.width < _THICKEST_SHEATHED)):
            return self
        told = (
            "Sheathing braces only wood studs and 2x plies, so it is checked without it. Give the length between "
            "braces, or `{weak: braced}` if something stronger holds it throughout."
        )
        return replace(
            self, bracing=self.bracing._replace(weak=None), is_sheathed=False, warnings=(*self.warnings, told)
        )

    def seats(self) -> Iterator[tuple[int, Load, list[float]]]:
        """Each load that bears on its top through a known seat, with its number and the seat's sides in order."""
        for number, load in enumerate(self.loads, 1):
            if load.footprint and not (load.hung or self.is_stud or (load.link and load.link.across)):
                yield number, load, sorted(load.bearing_plate or load.footprint)

    @property
    def all_loads(self) -> Sequence[Load]:
        return (*self.loads, *(load for _, load in self.side_loads))

    def side_loads_about(self, axis: Axis) -> list[Load]:
        return [load for bends, load in self.side_loads if bends is axis]

    @property
    def has_wind_across(self) -> bool:
        """Whether wind bends its strong axis, as it does the studs of an outside wall."""
        return any(
            a.type in WIND and (a.first or a.last) for d in self.side_loads_about(Axis.STRONG) for a in d.amounts
        )

    @cached_property
    def standing(self) -> Standing:
        lengths = {
            axis: self._length(unbraced)
            for axis, unbraced in zip(Axis, self.bracing, strict=True)
            if unbraced != SHEATHED
        }
        offset = (
            self.eccentricity if isinstance(self.eccentricity, Offset) else dict(self.eccentricity).get(Axis.STRONG)
        )
        shape = "other" if offset and offset.size else shape_of(self.side_loads_about(Axis.STRONG), self.height)
        return Standing(self.height, lengths, shape, self.fastening, self.wall_stud_factor)

    def _length(self, unbraced: float | None) -> Length:
        """A fixed end does nothing for the length between two braces."""
        if unbraced is None or unbraced >= self.height:
            return Length(unbraced or self.height, self.ke)
        return Length(unbraced, max(self.ke, 1.0))
