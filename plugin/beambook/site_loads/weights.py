"""The seismic weight at the top of each story: ASCE 7, 12.7.2."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from beambook.inputs.problems import Refusal, quoted
from beambook.inputs.quantities.units import FOOT, Measure
from beambook.loads import named as named_loads
from beambook.loads.named import NamedLoad
from beambook.site_loads.building import Building, Story
from beambook.site_loads.plan import AXES, DeadLoad, Plan, PlanRectangle, outer_edges, perimeter, uncovered_area
from beambook.site_loads.scope import RefusalAt
from beambook.site_loads.site import Site
from beambook.site_loads.snow import flat_roof_snow
from beambook.standards.asce7.load_types import LoadType
from beambook.standards.asce7.seismic import snow_in_weight


class WeightItem(NamedTuple):
    """One line of a story's weight: `psf` over `area`, or `pounds` alone.

    It lies evenly `on` these rectangles, or with none on the whole story.
    """

    name: str
    pounds: float
    psf: float | None = None
    area: float | None = None
    on: Plan = ()


class StoryWeight(NamedTuple):
    story: Story
    items: tuple[WeightItem, ...]

    @property
    def total(self) -> float:
        return sum(item.pounds for item in self.items)


def with_dead_loads(building: Building, loads: Sequence[NamedLoad] | None) -> Building:
    """The building with the figure of each load that it names. Raises a RefusalAt."""

    def filled(dead: DeadLoad | None) -> DeadLoad | None:
        try:
            return _named(dead, loads) if dead and dead.name else dead
        except Refusal as refusal:
            raise RefusalAt(str(refusal), dead.line if dead else building.line) from None

    stories = (
        replace(
            story,
            carries=filled(story.carries),
            walls=filled(story.walls),
            plan=tuple(replace(part, carries=filled(part.carries)) for part in story.plan),
            extra=tuple(replace(extra, load=filled(extra.load)) for extra in story.extra),
        )
        for story in building.stories
    )
    return replace(building, stories=tuple(stories))


def _named(dead: DeadLoad, loads: Sequence[NamedLoad] | None) -> DeadLoad:
    load = named_loads.find(dead.name, loads)
    figures = dict(load.figures).get(LoadType.DEAD, ())
    if len(figures) != 1 or figures[0].kind is not Measure.PRESSURE or figures[0].value < 0:
        raise Refusal(f"The load {quoted(load.name)} has no single dead load in psf, so it gives no weight.")
    factor = load.pitch.slope_factor if load.pitch else 1.0
    return replace(dead, name=load.name, psf=round(figures[0].value * FOOT**2, 9), slope_factor=factor)


def names_in(building: Building) -> set[str]:
    """The named loads that the building takes."""
    loads = (
        load
        for story in building.stories
        for load in (story.carries, story.walls, *(p.carries for p in story.plan), *(e.load for e in story.extra))
    )
    return {load.name for load in loads if load and load.name}


def story_weights(site: Site | None, building: Building) -> list[StoryWeight]:
    """From the top down. Raises a RefusalAt if a story does not say what it weighs."""
    snow = None
    if site and site.snow:
        flat = flat_roof_snow(site.edition, site.snow)[-1].value
        if part := snow_in_weight(site.edition, flat):
            snow = (f"Snow, {part:.0%} of {flat:.1f} psf", part * flat)
    return [StoryWeight(story, tuple(_items(building, story, snow))) for story in building.stories]


def _spread(name: str, psf: float, area: float, on: Plan = ()) -> WeightItem:
    return WeightItem(name, psf * area, psf, area, on)


def _missing(story: Story, key: str, example: str) -> RefusalAt:
    return RefusalAt(
        f"The story {quoted(story.name)} has no `{key}`, which its seismic weight needs. Add it, like "
        f"`{key}: {example}`, or give the story's whole `weight`.",
        story.line,
    )


def _items(building: Building, story: Story, snow: tuple[str, float] | None) -> Iterator[WeightItem]:
    if story.weight is not None:
        yield WeightItem("As given", story.weight)
        return
    for part in story.plan:
        yield from _carried(building, story, part, snow)
    if story.walls is None:
        raise _missing(story, "walls", "10 psf")
    if above := building.above(story):
        walls = above.walls or story.walls
        yield _spread(
            f"Walls, lower half of {above.name}", walls.psf, perimeter(above.plan) * above.height / 2, above.plan
        )
    elif building.roof.has_gables:
        yield _spread("Gables", story.walls.psf, _gable_area(building))
    yield _spread(f"Walls, upper half of {story.name}", story.walls.psf, perimeter(story.plan) * story.height / 2)
    for extra in story.extra:
        if extra.load:
            area = (extra.area or story.area) * extra.load.slope_factor
            yield _spread(extra.label or extra.load.name or "Extra", extra.load.psf, area)
        else:
            yield WeightItem(extra.label or "Extra", extra.pounds)


def _gable_area(building: Building) -> float:
    """Both ends, and the wall under a monoslope's high edge."""
    is_monoslope = building.wall_to_ridge == building.roof_span
    high_wall = building.stories[0].outline.along(building.roof.ridge).length if is_monoslope else 0
    return (building.roof_span + high_wall) * building.roof_rise


def _carried(
    building: Building, story: Story, part: PlanRectangle, snow: tuple[str, float] | None
) -> Iterator[WeightItem]:
    """A rectangle with no story over any of it is a roof, and has the roof's slope and overhangs."""
    load, above = part.carries or story.carries, building.above(story)
    if load is None:
        raise _missing(story, "carries", "floor" if above else "roof")
    open_area = uncovered_area(part, above.plan if above else ())
    is_roof = open_area > 0.99 * part.area
    overhangs = _overhang_area(building, story, part) if is_roof else 0.0
    slope = max(load.slope_factor, building.roof.pitch.slope_factor if is_roof else 1)
    name = ("Roof" if is_roof else "Floor") + (f" ({load.name})" if load.name not in ("", "roof", "floor") else "")
    where = f", rectangle {story.plan.index(part) + 1}" if len(story.plan) > 1 else ""
    told = ", with overhangs" * bool(overhangs) + ", along its slope" * (slope > 1.001)
    yield _spread(f"{name}{where}{told}", load.psf, (part.area + overhangs) * slope, (part,))
    if snow and open_area:
        yield _spread(f"{snow[0]}{where}", snow[1], open_area + overhangs, (part,))


def _overhang_area(building: Building, story: Story, part: PlanRectangle) -> float:
    """Along its outside edges, with its share of the plan's four corners."""
    edges = {axis: outer_edges(part, story.plan, axis) for axis in AXES}
    along_x, along_y = map(building.roof.overhang_of_edges, AXES)
    corners = 4 * along_x * along_y * sum(edges.values()) / perimeter(story.plan)
    return edges["x"] * along_x + edges["y"] * along_y + corners
