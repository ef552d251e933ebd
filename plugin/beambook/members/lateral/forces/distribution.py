"""Sharing each level's force among the wall lines, story by story from the top."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from beambook.calc.rounding import fixed
from beambook.inputs.problems import Refusal
from beambook.members.lateral.forces.levels import LevelForce, asd_factor, level_forces
from beambook.members.lateral.forces.spans import Span, spans_under
from beambook.members.lateral.model import Bracing, Lateral, WallLine
from beambook.members.lateral.reading.layout import is_in_the_plan
from beambook.site_loads.building import Story
from beambook.site_loads.plan import AXES, TOUCHING, Axis, Extent, cut_along, other_axis
from beambook.standards.sdpws.capacity import Hazard
from beambook.standards.sdpws.diaphragms import LONGEST_CANTILEVER
from beambook.statics.strips import Strip, point

_CLOSEST_LINES = 0.5


class Bay(NamedTuple):
    """A part of a diaphragm between two lines, or past the last. `edges` is the depth that it has all along its span.

    `forces` are at the level of allowable stress design.
    """

    span: Extent
    edges: tuple[Extent, ...]
    name: str
    is_cantilever: bool
    forces: Mapping[Hazard, Span]

    @property
    def depth(self) -> float:
        return sum(edge.length for edge in self.edges)


class LineShear(NamedTuple):
    """In pounds, at strength level and before ρ. `delivered` is the diaphragm's shear along the line, as ASD has it."""

    added: float
    from_above: float
    delivered: tuple[Strip, ...]

    @property
    def total(self) -> float:
        return self.added + self.from_above


class Offset(NamedTuple):
    """A line of the story above that has no wall under it, and the shears that it puts on the floor."""

    line: WallLine
    shears: Mapping[Hazard, float]


class Direction(NamedTuple):
    """One story under force along one axis. `shears` are by the line's label."""

    story: Story
    axis: Axis
    levels: Mapping[Hazard, LevelForce]
    lines: Sequence[WallLine]
    bays: Sequence[Bay]
    offsets: Sequence[Offset]
    shears: Mapping[str, Mapping[Hazard, LineShear]]


def distribute(lateral: Lateral) -> list[Direction]:
    """Raises a Refusal for a layout that the method does not cover."""
    levels, found = level_forces(lateral), []
    for axis in AXES:
        above = None
        for story in lateral.building.stories:
            own = {
                hazard: levels[story.name, axis, hazard] for hazard in Hazard if (story.name, axis, hazard) in levels
            }
            found.append(above := _direction(lateral, story, axis, own, above))
    return found


def _braces(line: WallLine, story: Story) -> bool:
    """A line that ends on the foundation holds a floor only if all its walls above stand along that floor."""
    braced, above = line.in_story(story), line.in_story(line.building.above(story))
    if braced is None:
        return False
    is_beside = bool(cut_along(story.plan, line.axis, line.coordinate))
    if braced.bracing is Bracing.FOUNDATION and above:
        anywhere = cut_along(above.story.plan, line.axis, line.coordinate)  # where bracing by others may stand
        places = [wall.along for wall in above.walls] or anywhere
        return is_beside and all(is_in_the_plan(along, story, line.axis, line.coordinate) for along in places)
    if not is_beside:
        raise Refusal(f"Line {line.label}, at {line.located}, is outside the plan of {story.name}.", "lines")
    return True


def _has_ended(line: WallLine, story: Story) -> bool:
    above = line.in_story(line.building.above(story))
    return above is not None and above.bracing is Bracing.FOUNDATION


def _direction(
    lateral: Lateral, story: Story, axis: Axis, levels: Mapping[Hazard, LevelForce], above: Direction | None
) -> Direction:
    lines = sorted(
        (line for line in lateral.lines if line.axis == axis and _braces(line, story)), key=lambda line: line.coordinate
    )
    brought = {
        label: {h: shear.total for h, shear in by_hazard.items()}
        for label, by_hazard in (above.shears if above else {}).items()
    }
    offsets = [
        Offset(line, brought[line.label])
        for line in (above.lines if above else ())
        if not line.in_story(story) and not _has_ended(line, story)
    ]
    outline = story.outline.along(other_axis(axis))
    places = [*outline, *(offset.line.coordinate for offset in offsets)]
    edges = min(places), max(places)
    _check_lines(lines, story, axis, edges)
    coordinates = [line.coordinate for line in lines]
    to_walls, on_diaphragm = {}, {}
    for hazard, level in levels.items():
        standing = [point(offset.line.coordinate, offset.shears[hazard]) for offset in offsets]
        to_walls[hazard] = spans_under([*(s.times(level.force) for s in level.shape), *standing], coordinates, edges)
        factor = asd_factor(lateral, hazard)
        least = level.diaphragm * (0.7 if hazard is Hazard.SEISMIC else factor)  # F_px takes no ρ
        own = [strip.times(max(factor * level.force, least)) for strip in level.shape]
        on_diaphragm[hazard] = spans_under([*own, *(each.times(factor) for each in standing)], coordinates, edges)
    bays = list(_bays(story, axis, lines, on_diaphragm))
    shears = {
        line.label: {
            hazard: LineShear(
                sum(span.shear_at(index) for span in to_walls[hazard]),
                brought.get(line.label, {}).get(hazard, 0.0),
                tuple(_delivered(bays, hazard, index)),
            )
            for hazard in levels
        }
        for index, line in enumerate(lines)
    }
    return Direction(story, axis, levels, lines, bays, offsets, shears)


def _check_lines(lines: Sequence[WallLine], story: Story, axis: Axis, edges: tuple[float, float]) -> None:
    across = other_axis(axis)
    if len(lines) < 2:
        raise Refusal(
            f"`{story.name}` has {'one line' if lines else 'no line'} along {axis}, and a flexible diaphragm "
            "needs two. "
            f"Add a line with its `{across}`, and give it walls in this story.",
            "lines",
        )
    for first, second in pairwise(lines):
        if second.coordinate - first.coordinate < _CLOSEST_LINES:
            both = f"Lines {first.label} and {second.label} both stand at {first.located} in `{story.name}`"
            raise Refusal(f"{both}. Give their walls to one line.", "lines")
    for line, edge in ((lines[0], edges[0]), (lines[-1], edges[1])):
        if (overhang := abs(edge - line.coordinate)) > LONGEST_CANTILEVER + TOUCHING:
            raise Refusal(
                f"The diaphragm over `{story.name}` runs {fixed(overhang, 2)} ft past line {line.label}. Over "
                f"{LONGEST_CANTILEVER:g} ft it is an open front, which is not covered. Add a line at "
                f"{across} = {fixed(edge, 2)} ft, with walls, a `panel` or `by others`. If one stands there on a "
                "slab, give it `foundation` in this story.",
                "lines",
            )


def _bays(story: Story, axis: Axis, lines: Sequence[WallLine], spans: Mapping[Hazard, Sequence[Span]]) -> Iterator[Bay]:
    for alike in zip(*spans.values(), strict=True):
        span, labels = Extent(*alike[0][:2]), [lines[index].label for index in alike[0].lines if index is not None]
        name = f"past line {labels[0]}" if alike[0].is_cantilever else f"lines {labels[0]} to {labels[1]}"
        edges = _common_depth(story, axis, span)
        if not edges or (len(edges) > 1 and not alike[0].is_cantilever):
            fix = "Describe each wing in a lateral file of its own." if edges else "Add a line where the plan steps."
            raise Refusal(
                f"The diaphragm over `{story.name}`, {name}, does not run through in one piece. Transfer around "
                f"a notch or a court is not covered. {fix}",
                "lines",
            )
        yield Bay(span, edges, name, alike[0].is_cantilever, dict(zip(spans, alike, strict=True)))


def _common_depth(story: Story, axis: Axis, span: Extent) -> tuple[Extent, ...]:
    """A floor that reaches past the story's plan has the depth of the plan's edge there."""
    outline = story.outline.along(other_axis(axis))
    steps = (
        x for r in story.plan for x in r.along(other_axis(axis)) if span.start + TOUCHING < x < span.end - TOUCHING
    )
    middles = [(a + b) / 2 for a, b in pairwise(sorted({*span, *steps}))]
    common = [Extent(-1e9, 1e9)]
    for cuts in (cut_along(story.plan, axis, min(max(x, outline.start), outline.end)) for x in middles):
        shared = (Extent(max(a.start, b.start), min(a.end, b.end)) for a in common for b in cuts)
        common = [extent for extent in shared if extent.length > TOUCHING]
    return tuple(common)


def _delivered(bays: Sequence[Bay], hazard: Hazard, line: int) -> Iterator[Strip]:
    for bay in bays:
        if line in bay.forces[hazard].lines:
            shear = bay.forces[hazard].shear_at(line) / bay.depth
            yield from (Strip(*edge, shear, shear) for edge in bay.edges)
