"""The checks of every line of a building, from the top story down, with few types of wall and hold-down."""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import NamedTuple

from beambook.calc.rounding import fixed
from beambook.members.lateral.checks.fastening import WallType
from beambook.members.lateral.checks.story import StoryCheck, StoryResult
from beambook.members.lateral.forces.distribution import Direction, LineShear
from beambook.members.lateral.model import Lateral, WallLine
from beambook.standards.sdpws.capacity import Hazard

MOST_MODELS = 3
"""A search keeps to so many models of hold-down, and as many of strap, where it can."""


class LineResult(NamedTuple):
    """By the story's name: the shears of those that the line braces, and the results of those where it has walls."""

    line: WallLine
    shears: Mapping[str, Mapping[Hazard, LineShear]]
    stories: Mapping[str, StoryResult]


def check_lines(lateral: Lateral, directions: Sequence[Direction]) -> list[LineResult]:
    results = [_line(lateral, line, directions, ()) for line in lateral.lines]
    if preferred := _fewer_models(results):
        results = [_line(lateral, line, directions, preferred) for line in lateral.lines]
    return results


def _line(lateral: Lateral, line: WallLine, directions: Sequence[Direction], preferred: Collection[str]) -> LineResult:
    shears = {each.story.name: each.shears[line.label] for each in directions if line.label in each.shears}
    stories: dict[str, StoryResult] = {}
    for braced in line.stories:
        if braced.construction:
            name, above = braced.story.name, lateral.building.above(braced.story)
            over = stories.get(above.name) if above else None
            stories[name] = StoryCheck(
                lateral, line, braced, braced.construction, shears[name], over, preferred
            ).result()
    return LineResult(line, shears, stories)


def _fewer_models(results: Iterable[LineResult]) -> set[str]:
    """Keeps the strongest model and the commonest. It is empty if there are few enough already."""
    stories = (story for result in results for story in result.stories.values())
    used = [held.device for story in stories for held in story.anchorages if held.device]
    kept: set[str] = set()
    for some in filter(None, ([device for device in used if device.has_rod == has_rod] for has_rod in (True, False))):
        strongest = max(some, key=lambda device: device.allowable).name
        counts = Counter(
            device.name for device in sorted(some, key=lambda device: -device.allowable) if device.name != strongest
        )
        kept |= {strongest, *(name for name, _ in counts.most_common(MOST_MODELS - 1))}
    return kept if len(kept) < len({device.name for device in used}) else set()


def marks_of(results: Iterable[LineResult], prefix: str) -> dict[WallType, str]:
    """A type is named for its edge nailing, as in SW4, with -2 for two faces and a letter where that is not enough."""
    types = dict.fromkeys(
        each.wall_type for result in results for each in result.stories.values() if each.has_sheathing
    )
    marks, seen = {}, Counter[str]()
    for each in sorted(types, key=lambda each: each.capacity):
        mark = f"{prefix}SW{fixed(each.sheathed.sheathing.edge or 0)}{'-2' * (each.sheathed.sides > 1)}"
        marks[each] = mark + (chr(ord("A") + seen[mark] - 1) if seen[mark] else "")
        seen[mark] += 1
    return marks
