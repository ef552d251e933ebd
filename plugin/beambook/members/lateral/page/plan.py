"""The plan of one story: its lines, and its walls colored by ratio."""

from collections.abc import Iterator, Mapping, Sequence

from beambook.calc.rounding import fixed, ratio_text
from beambook.document.blocks import shortened
from beambook.document.drawing import GRAY, WIDTH, Picture
from beambook.document.svg import canvas, text
from beambook.members.lateral.checks.building import LineResult
from beambook.members.lateral.checks.fastening import WallType
from beambook.members.lateral.model import Lateral, WallLine
from beambook.members.lateral.page import sketch
from beambook.site_loads.building import Story
from beambook.site_loads.plan import Extent, cut_along, enclosing

_TOP, _BOTTOM, _SIDE = 44, 26, 90


class Plan:
    """Every story of a building is drawn at one scale, with y upward."""

    def __init__(self, lateral: Lateral, story: Story, tallest: float) -> None:
        self._story = story
        self._whole = enclosing([rectangle for each in lateral.building.stories for rectangle in each.plan])
        self._scale = min((WIDTH - 2 * _SIDE) / self._whole.x.length, tallest / self._whole.y.length)
        self._left = (WIDTH - self._scale * self._whole.x.length) / 2
        self._height = _TOP + self._scale * self._whole.y.length + _BOTTOM

    def at(self, x: float, y: float) -> tuple[float, float]:
        return self._left + (x - self._whole.x.start) * self._scale, _TOP + (self._whole.y.end - y) * self._scale

    def on(self, line: WallLine, along: float) -> tuple[float, float]:
        return self.at(along, line.coordinate) if line.axis == "x" else self.at(line.coordinate, along)

    def area(self, x: Extent, y: Extent, color: str, opacity: float) -> str:
        return sketch.box(*self.at(x.start, y.end), *self.at(x.end, y.start), color, opacity)

    def grid_line(self, line: WallLine) -> Iterator[str]:
        whole = self._whole.along(line.axis)
        if line.axis == "x":
            (x, y), far = self.on(line, whole.start), self.on(line, whole.end)
            bubble, figure = (x - 34, y), text(x - 48, y + 4, f"y = {fixed(line.coordinate, 2)}", "end")
            yield sketch.dashed([(x - 25, y), far])
        else:
            (x, y), far = self.on(line, whole.end), self.on(line, whole.start)
            bubble, figure = (x, y - 31), text(x, far[1] + 22, f"x = {fixed(line.coordinate, 2)}")
            yield sketch.dashed([(x, y - 22), (far[0], far[1] + 10)])
        label = shortened(line.label, 8)
        yield (
            sketch.dot(*bubble, 9, "none") * (len(label) <= 3)
            + text(bubble[0], bubble[1] + 4, label, more=' font-weight="bold"')
            + figure
        )

    def picture(self, parts: Sequence[str], description: str) -> Picture:
        floor = (self.area(each.x, each.y, GRAY, 0.07) for each in self._story.plan)
        return Picture(canvas(self._height, [*floor, *parts]), description)

    def beside(self, line: WallLine, along: float, words: str) -> str:
        """The words stand on the side of the line that is toward the middle of the plan."""
        x, y = self.on(line, along)
        across = self._whole.y if line.axis == "x" else self._whole.x
        is_low = line.coordinate <= (across.start + across.end) / 2
        if line.axis == "x":
            return text(x, y + (-7 if is_low else 15), words)
        x += 15 if is_low else -7
        return text(x, y, words, more=f' transform="rotate(-90 {x:.1f} {y:.1f})"')


def story_plan(lateral: Lateral, story: Story, results: Sequence[LineResult], marks: Mapping[WallType, str]) -> Picture:
    plan = Plan(lateral, story, 185)
    parts: list[str] = []
    for result in results:
        line, found = result.line, result.stories.get(story.name)
        if (braced := line.in_story(story)) is None:
            continue
        parts += plan.grid_line(line)
        if found is None:
            for cut in cut_along(story.plan, line.axis, line.coordinate)[:1]:
                parts.append(plan.beside(line, (cut.start + cut.end) / 2, braced.bracing))
            continue
        longest = max(found.walls, key=lambda each: each.wall.along.length)
        for each in found.walls:
            ends = [plan.on(line, x) for x in each.wall.along]
            parts.append(sketch.stroke(ends, sketch.color_of(each.ratio), 2))
            parts += [
                sketch.stroke([plan.on(line, x) for x in pier], sketch.color_of(each.ratio), 6)
                for pier in each.wall.piers
            ]
            if each is longest:
                mark = each.wall.panel.name if each.wall.panel else marks[found.wall_type]
                worst = ratio_text(max(wall.ratio for wall in found.walls))
                parts.append(plan.beside(line, sum(each.wall.along) / 2, f"{mark}, {worst}"))
        parts += [
            sketch.dot(*plan.on(line, end.x), 2.2) for held in found.anchorages if held.device for end in held.ends
        ]
    return plan.picture(parts, f"The plan of {story.name}, with its wall lines and shear walls.")
