"""The elevation of a wall line, with the forces that stack in it, and the diagram of each story's collector."""

from collections.abc import Iterator, Mapping

from beambook.calc.rounding import fixed
from beambook.document.drawing import GRAY, SHEAR, WIDTH, Picture
from beambook.document.svg import canvas, text
from beambook.members.lateral.checks.building import LineResult
from beambook.members.lateral.checks.fastening import WallType
from beambook.members.lateral.checks.story import StoryResult, WallResult
from beambook.members.lateral.model import Lateral, LineStory
from beambook.members.lateral.page import sketch
from beambook.site_loads.plan import cut_along, enclosing

_LEFT, _RIGHT, _TOP = 110, 40, 8
_TALLEST, _DIAGRAM = 165, 50
_HEAD = 6.67  # ft: where an opening with no sill is drawn up to
_LETTER = 5.2  # px


class _Elevation:
    """Lengths and heights have scales of their own, so that a long line still shows its walls."""

    def __init__(self, lateral: Lateral, result: LineResult) -> None:
        self.line, self.building = result.line, lateral.building
        self.whole = enclosing([r for story in lateral.building.stories for r in story.plan]).along(self.line.axis)
        self.scale = (WIDTH - _LEFT - _RIGHT) / self.whole.length
        first = self.line.stories[0]
        self._top = self.building.top_of(first.story) + max(
            [0.0, *(w.height - first.story.height for w in first.walls)]
        )
        self.rise = min(self.scale, _TALLEST / self._top, 10)

    def x(self, along: float) -> float:
        return _LEFT + (along - self.whole.start) * self.scale

    def y(self, height: float) -> float:
        return _TOP + (self._top - height) * self.rise

    def foot(self, braced: LineStory) -> float:
        return self.building.top_of(braced.story) - braced.story.height


def elevation(lateral: Lateral, result: LineResult, marks: Mapping[WallType, str]) -> Picture:
    view, line = _Elevation(lateral, result), result.line
    parts = []
    for story in lateral.building.stories[lateral.building.stories.index(line.stories[0].story) :]:
        top, braced = view.building.top_of(story), line.in_story(story)
        middle = view.y(top - story.height / 2)
        for cut in cut_along(story.plan, line.axis, line.coordinate):
            parts.append(
                sketch.box(view.x(cut.start), view.y(top), view.x(cut.end), view.y(top - story.height), GRAY, 0)
            )
            if story.floor_depth:
                parts.append(
                    sketch.box(
                        view.x(cut.start), view.y(top), view.x(cut.end), view.y(top - story.floor_depth), GRAY, 0.25
                    )
                )
        shears = [
            f"{hazard.letter} {fixed(each.total)} lb" for hazard, each in result.shears.get(story.name, {}).items()
        ]
        labels = [story.name, *shears] if story.height * view.rise > 36 else [story.name]
        parts += [
            text(_LEFT - 12, middle + 4 + 12 * (n - (len(labels) - 1) / 2), words, "end")
            for n, words in enumerate(labels)
        ]
        if found := result.stories.get(story.name):
            parts += _story(view, found, marks)
        else:
            parts.append(text((_LEFT + WIDTH - _RIGHT) / 2, middle + 4, braced.bracing if braced else "no wall"))
    last = -WIDTH * 1.0
    for x in sorted({*view.whole, *(end.x for end in line.ends)}):
        if view.x(x) - last > 20:
            parts.append(text(last := view.x(x), view.y(0) + 17, fixed(x, 1)))
    parts.append(text(_LEFT - 22, view.y(0) + 17, f"{line.axis}, ft", "end"))
    return Picture(canvas(view.y(0) + 22, parts), f"The elevation of line {line.label}, with its walls and hold-downs.")


def _story(view: _Elevation, story: StoryResult, marks: Mapping[WallType, str]) -> Iterator[str]:
    foot = view.foot(story.braced)
    for wall in story.walls:
        yield from _wall(view, wall, foot, wall.wall.panel.name if wall.wall.panel else marks[story.wall_type])
    for held in story.anchorages:
        for end in held.ends:
            x = view.x(end.x) + (0 if held in story.posts else 2 - 4 * end.side)
            if held in story.posts:
                yield sketch.dashed([(x, view.y(foot)), (x, view.y(foot + story.walls[0].wall.height))], "currentColor")
            if held.device:
                yield sketch.stroke([(x, view.y(foot) - 9), (x, view.y(foot) + 5)], "currentColor", 2.5)
    for end in (end for wall in story.walls for end in wall.ends if not view.line.landing(story.braced, end.x)):
        x, y = view.x(end.x), view.y(foot) + 6
        yield sketch.stroke([(x - 5, y + 9), (x, y), (x + 5, y + 9), (x - 5, y + 9)], "currentColor")


def _wall(view: _Elevation, result: WallResult, foot: float, mark: str) -> Iterator[str]:
    wall, color = result.wall, sketch.color_of(result.ratio)
    left, right = map(view.x, wall.along)
    yield sketch.box(left, view.y(foot + wall.height), right, view.y(foot), color, 0 if wall.openings else 0.16)
    for pier in wall.piers if wall.openings else ():
        yield _shade(view, pier, foot, foot + wall.height, color)
    for opening in wall.openings:
        sill = foot + (max(min(_HEAD, wall.height) - opening.height, 0) if opening.sill is None else opening.sill)
        yield _shade(view, opening.along, foot, sill, color) + _shade(
            view, opening.along, sill + opening.height, foot + wall.height, color
        )
        yield sketch.box(
            view.x(opening.along.start),
            view.y(sill + opening.height),
            view.x(opening.along.end),
            view.y(sill),
            color,
            0,
        )
    for height in wall.band if result.strap else ():
        yield sketch.dashed([(left, view.y(foot + height)), (right, view.y(foot + height))], "currentColor")
    pier = max(wall.piers, key=lambda each: each.length)
    unit, pull = (
        max(shear.check.demand.value for shear in result.shears.values()),
        max(end.tension for end in result.ends),
    )
    lines = [mark, f"{fixed(unit)} plf", f"T {fixed(pull)} lb"][: max(int(wall.height * view.rise / 14), 1)]
    lines = [words for words in lines if len(words) * _LETTER <= pier.length * view.scale]
    middle = view.y(foot + (sum(wall.band) if result.strap else wall.height) / 2)
    yield from (
        text(view.x(sum(pier) / 2), middle + 4 + 12 * (n - (len(lines) - 1) / 2), words)
        for n, words in enumerate(lines)
    )


def _shade(view: _Elevation, along: tuple[float, float], low: float, high: float, color: str) -> str:
    return sketch.box(view.x(along[0]), view.y(high), view.x(along[1]), view.y(low), color, 0.16, has_edge=False)


def collector_diagrams(lateral: Lateral, result: LineResult) -> Picture | None:
    """Each shows the cause that governs. None if no collector has a force."""
    view, parts, top = _Elevation(lateral, result), [], 0.0
    for name, story in result.stories.items():
        hazard, collector = max(story.collectors.items(), key=lambda pair: pair[1].force.value)
        if collector.force.value < 0.5:
            continue
        most = max(abs(force) for _, force in collector.diagram)
        factor, axis = collector.force.value / most, top + 14 + _DIAGRAM / 2
        points = [(view.x(x), axis - force / most * _DIAGRAM / 2) for x, force in collector.diagram]
        parts += [
            sketch.stroke([(view.x(view.whole.start), axis), (view.x(view.whole.end), axis)]),
            sketch.stroke(points, SHEAR, 1.3, f' fill="{SHEAR}" fill-opacity="0.16"'),
            text(_LEFT - 12, axis - 2, f"{name} collector", "end"),
            text(_LEFT - 12, axis + 10, f"{hazard}, ASD lb", "end"),
        ]
        for pick, shift in ((max, -3), (min, 11)):
            (x, y), (_, force) = pick(zip(points, collector.diagram, strict=True), key=lambda pair: pair[1][1])
            parts += [text(x, y + shift, fixed(abs(force) * factor))] if abs(force) > most / 50 else []
        top += _DIAGRAM + 28
    return Picture(canvas(top, parts), "The force in each story's collector, along the line.") if parts else None
