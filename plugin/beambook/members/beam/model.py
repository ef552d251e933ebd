"""One beam, as its file and its defaults describe it."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple, Self

from beambook.calc.expression import Given
from beambook.calc.rounding import DEGREE, feet
from beambook.inputs.geometry.pitch import LEVEL, Pitch
from beambook.inputs.problems import Refusal
from beambook.inputs.tree import Scalar
from beambook.loads.model import Load
from beambook.loads.placing import SNAP
from beambook.materials.demands import UNBRACED, Edge
from beambook.materials.family import Bounds, Material
from beambook.materials.seat import Seat
from beambook.materials.section import Size
from beambook.materials.wood.keys import ShearReduction
from beambook.materials.wood.material import REPETITIVE_SPACING
from beambook.materials.wood.plate import Plate
from beambook.members.beam.corner import Corner
from beambook.sheets.member import Member
from beambook.sheets.reading.deflection_limits import Limits
from beambook.standards.nds.deflection import creep_factor


class EdgeBracing(NamedTuple):
    top: Edge = UNBRACED
    bottom: Edge = UNBRACED


@dataclass(frozen=True, kw_only=True)
class Beam(Member):
    """Positions run from the left end of the analyzed length: the first bearing's center, or an overhang's tip.

    All lengths are on plan. `corner` is the roof of a hip or a valley. `size` is None if a search is to choose it.
    """

    kind = "beam"
    has_span = True
    material: Material
    size: Size | None
    plies: int
    auto: Bounds
    spans: tuple[float, ...]
    seats: tuple[Seat, ...]
    pitch: Pitch = LEVEL
    corner: Corner | None = None
    overhang: tuple[float, float] = (0.0, 0.0)
    other_snow: tuple[Load, ...] = ()  # each acts in place of the balanced snow
    self_weight: bool = True
    lateral_support: EdgeBracing = EdgeBracing()  # noqa: RUF009 (a tuple)
    deflection: Limits = Limits()  # noqa: RUF009 (a tuple)
    creep: bool | float = False
    shear_reduction: ShearReduction = ShearReduction.CENTER

    @cached_property
    def supports(self) -> tuple[float, ...]:
        return positions(self.spans, self.overhang)[0]

    @cached_property
    def length(self) -> float:
        return positions(self.spans, self.overhang)[1]

    @property
    def support_count(self) -> int:
        return len(self.seats)

    @property
    def needs_no_plate(self) -> bool:
        """Solid wood is checked for crushing itself. Steel has a nailer on it."""
        return "notch" in self.keys.given["material"].seat_keys

    def off_the_plate(self, supports: Collection[int]) -> Self:
        seats = (
            s._replace(plate=None) if n in supports and not s.has_own_plate else s for n, s in enumerate(self.seats, 1)
        )
        return replace(self, seats=tuple(seats))

    @property
    def bearings(self) -> tuple[float, ...]:
        return tuple(seat.length for seat in self.seats)

    @property
    def plate(self) -> Plate | None:
        """The first that it bears on."""
        return next((seat.plate for seat in self.seats if seat.plate), None)

    @cached_property
    def angle(self) -> Given | None:
        """None for a level beam."""
        return Given("θ", self.pitch.degrees, DEGREE, "Slope") if self.pitch.rise else None

    @property
    def outer_bearings(self) -> tuple[float, float]:
        """How far the member runs past each end of the analyzed length."""
        return (0.0 if self.overhang[0] else self.seats[0].half, 0.0 if self.overhang[1] else self.seats[-1].half)

    def position_of_far_end(self, x: float) -> float:
        if x > self.length + SNAP:
            raise Refusal(
                f"the wall's last end is off the beam, at {feet(x)}. If one end alone stands here, add `end: first` "
                "or `end: last`."
            )
        return next((mark for mark in (*self.supports, self.length) if abs(x - mark) <= SNAP), x)

    @property
    def total_length(self) -> float:
        """From end to end, along its slope."""
        return (self.length + sum(self.outer_bearings)) * self.pitch.slope_factor

    @property
    def is_simple(self) -> bool:
        return len(self.spans) == 1 and not any(self.overhang)

    @property
    def carries_others(self) -> bool:
        """Whether it carries a row of members or more than one member's strip, as a girder or a header does."""
        along = (load for load in self.loads if not load.is_point or (load.travel and load.travel.every))
        return bool(self.corner) or any(load.link or (load.width or 0) > REPETITIVE_SPACING for load in along)

    @cached_property
    def is_side_loaded(self) -> bool:
        """Whether it carries a member that hangs from it, as jack rafters do from a hip or a valley."""
        return bool(self.corner) or any(load.hung or load.strip for load in self.loads)

    @property
    def has_bare_duration(self) -> bool:
        """Whether `load_duration` is one number, which names no type of load."""
        return "load_duration" in self.keys and isinstance(self.keys.entries["load_duration"].node, Scalar)

    @property
    def creep_factor(self) -> float:
        if isinstance(self.creep, bool):
            return creep_factor(self.material.service.wet) if self.creep else 1.0
        return self.creep


def positions(spans: tuple[float, ...], overhang: tuple[float, float]) -> tuple[tuple[float, ...], float]:
    """Where the supports are, and the analyzed length; rounded, so that sums of decimals meet exactly."""
    supports = tuple(round(x, 9) for x in accumulate(spans, initial=overhang[0]))
    return supports, round(supports[-1] + overhang[1], 9)
