"""The building, as `building` describes it. Lengths are in feet, and weights in psf and pounds."""

from dataclasses import dataclass, field
from enum import StrEnum

from beambook.inputs.geometry.pitch import LEVEL, Pitch
from beambook.site_loads.plan import Axis, DeadLoad, PlanRectangle, enclosing, other_axis

TALLEST_CRIPPLE_WALL = 6


class RoofShape(StrEnum):
    GABLE = "gable"
    HIP = "hip"
    FLAT = "flat"
    MONOSLOPE = "monoslope"


@dataclass(frozen=True)
class Roof:
    """`ridge` is the axis that the ridge, or a monoslope's high edge, runs along.

    `overhang` is at the eaves, which a hip or a flat roof has all around. `rake` is the overhang at a gable.
    """

    shape: RoofShape
    pitch: Pitch = LEVEL
    ridge: Axis = "x"
    overhang: float = 0.0
    rake: float = 0.0
    line: int = field(default=1, compare=False)

    @property
    def has_gables(self) -> bool:
        return self.shape in (RoofShape.GABLE, RoofShape.MONOSLOPE)

    def overhang_of_edges(self, axis: Axis) -> float:
        """The overhang of the edges that run along `axis`."""
        return self.rake if self.has_gables and axis != self.ridge else self.overhang

    def rise_over(self, run: float) -> float:
        return 0.0 if self.shape is RoofShape.FLAT else run * self.pitch.rise / 12


@dataclass(frozen=True)
class ExtraWeight:
    """Either `pounds`, or a `load` over an `area`, which by default is the story's whole plan."""

    label: str = ""
    pounds: float = 0.0
    load: DeadLoad | None = None
    area: float | None = None


@dataclass(frozen=True)
class Story:
    """`height` is from floor to floor, or to the eave. `floor_depth` is that of the floor on top of the story.

    `carries` lies on top of it, and `walls` is the weight of its outside walls. `weight` replaces the sum of them all.
    """

    name: str
    height: float
    plan: tuple[PlanRectangle, ...]
    floor_depth: float = 0.0
    carries: DeadLoad | None = None
    walls: DeadLoad | None = None
    extra: tuple[ExtraWeight, ...] = ()
    weight: float | None = None
    line: int = field(default=1, compare=False)

    @property
    def outline(self) -> PlanRectangle:
        """The rectangle that encloses it."""
        return enclosing(self.plan)

    @property
    def area(self) -> float:
        return sum(rectangle.area for rectangle in self.plan)


@dataclass(frozen=True)
class Building:
    """`stories` run from the top down."""

    roof: Roof
    stories: tuple[Story, ...]
    line: int = field(default=1, compare=False)

    @property
    def has_cripple_walls(self) -> bool:
        """Whether the lowest story is only a crawl space."""
        return len(self.stories) > 1 and self.stories[-1].height <= TALLEST_CRIPPLE_WALL

    @property
    def full_stories(self) -> int:
        return len(self.stories) - self.has_cripple_walls

    def top_of(self, story: Story) -> float:
        """The height of its floor or eave above the base."""
        return sum(below.height for below in self.stories[self.stories.index(story) :])

    def above(self, story: Story) -> Story | None:
        index = self.stories.index(story)
        return self.stories[index - 1] if index else None

    def below(self, story: Story) -> Story | None:
        return next(iter(self.stories[self.stories.index(story) + 1 :]), None)

    @property
    def eave_height(self) -> float:
        return self.top_of(self.stories[0])

    @property
    def roof_span(self) -> float:
        """Across the ridge, between the walls."""
        return self.stories[0].outline.along(other_axis(self.roof.ridge)).length

    @property
    def wall_to_ridge(self) -> float:
        """On plan. A flat roof is taken to drain across its whole length."""
        if self.roof.shape is RoofShape.FLAT:
            return max(self.stories[0].outline.x.length, self.stories[0].outline.y.length)
        return self.roof_span / (1 if self.roof.shape is RoofShape.MONOSLOPE else 2)

    @property
    def eave_to_ridge(self) -> float:
        """On plan, with the overhang."""
        return self.wall_to_ridge + self.roof.overhang

    @property
    def roof_rise(self) -> float:
        """From the top of the wall to the ridge."""
        return self.roof.rise_over(self.wall_to_ridge)

    @property
    def mean_roof_height(self) -> float:
        return self.eave_height + self.roof_rise / 2

    @property
    def least_side(self) -> float:
        outline = enclosing([rectangle for story in self.stories for rectangle in story.plan])
        return min(outline.x.length, outline.y.length)
