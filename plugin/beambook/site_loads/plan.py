"""A story's plan: rectangles that may touch but do not overlap. Lengths are in feet."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal, NamedTuple

if TYPE_CHECKING:  # a job with no building never loads the sheathing
    from beambook.materials.sheathing.diaphragms import DiaphragmSheathing

Axis = Literal["x", "y"]
AXES: tuple[Axis, Axis] = ("x", "y")
TOUCHING = 1e-3  # edges this close are one edge


def other_axis(axis: Axis) -> Axis:
    return "y" if axis == "x" else "x"


class Extent(NamedTuple):
    """From one coordinate to a greater one."""

    start: float
    end: float

    @property
    def length(self) -> float:
        return self.end - self.start

    def shared_with(self, other: "Extent") -> float:
        """The length that lies in both."""
        return max(min(self.end, other.end) - max(self.start, other.start), 0.0)


@dataclass(frozen=True)
class DeadLoad:
    """A weight for each unit of area. If it is typed as a `name`, its `psf` is filled in from the named loads.

    `slope_factor` is that of the named load's own pitch.
    """

    name: str = ""
    psf: float = 0.0
    slope_factor: float = 1.0
    line: int = field(default=1, compare=False)


@dataclass(frozen=True)
class PlanRectangle:
    """`carries` and `diaphragm` are its own, where they differ from the story's."""

    x: Extent
    y: Extent
    carries: DeadLoad | None = None
    diaphragm: "DiaphragmSheathing | None" = None
    line: int = field(default=1, compare=False)

    @property
    def area(self) -> float:
        return self.x.length * self.y.length

    def along(self, axis: Axis) -> Extent:
        return self.x if axis == "x" else self.y

    def area_shared_with(self, other: "PlanRectangle") -> float:
        return self.x.shared_with(other.x) * self.y.shared_with(other.y)

    def edge_shared_with(self, other: "PlanRectangle", axis: Axis) -> float:
        """The length of its edges along `axis` that the other rectangle touches."""
        own, theirs = self.along(other_axis(axis)), other.along(other_axis(axis))
        touches = min(abs(own.end - theirs.start), abs(own.start - theirs.end)) < TOUCHING
        return self.along(axis).shared_with(other.along(axis)) if touches else 0.0


Plan = Sequence[PlanRectangle]


def enclosing(plan: Plan) -> PlanRectangle:
    x, y = (Extent(min(r.along(a).start for r in plan), max(r.along(a).end for r in plan)) for a in AXES)
    return PlanRectangle(x, y)


def outer_edges(rectangle: PlanRectangle, plan: Plan, axis: Axis) -> float:
    """The length of a rectangle's edges along `axis` that are on the outside of the plan."""
    return 2 * rectangle.along(axis).length - sum(rectangle.edge_shared_with(other, axis) for other in plan)


def perimeter(plan: Plan) -> float:
    return sum(outer_edges(rectangle, plan, axis) for rectangle in plan for axis in AXES)


def uncovered_area(rectangle: PlanRectangle, above: Plan) -> float:
    """The part of a rectangle that has no story over it."""
    area = rectangle.area - sum(map(rectangle.area_shared_with, above))
    return area if area > TOUCHING * rectangle.area else 0.0


def is_connected(plan: Plan) -> bool:
    reached = [plan[0]]
    for near in reached:
        touching = (r for r in plan if any(r.edge_shared_with(near, axis) > TOUCHING for axis in AXES))
        reached += [rectangle for rectangle in touching if rectangle not in reached]
    return len(reached) == len(plan)


def cut_along(plan: Plan, axis: Axis, coordinate: float) -> list[Extent]:
    """Gives the stretches of a line along `axis` that lie in the plan or on its edge."""
    across = other_axis(axis)
    cut = (r for r in plan if r.along(across).start - TOUCHING <= coordinate <= r.along(across).end + TOUCHING)
    joined: list[Extent] = []
    for extent in sorted(rectangle.along(axis) for rectangle in cut):
        if joined and extent.start <= joined[-1].end + TOUCHING:
            joined[-1] = Extent(joined[-1].start, max(joined[-1].end, extent.end))
        else:
            joined.append(extent)
    return joined
