"""Settings that may be said for the file or for a line, once or by story."""

from collections.abc import Mapping
from typing import Any

from beambook.document.blocks import listed
from beambook.inputs.fields import name_form
from beambook.inputs.problems import Problem, quoted, suggestion
from beambook.members.lateral.reading.keys import ByStory
from beambook.members.lateral.walls import Said
from beambook.site_loads.building import Building

Settings = dict[str, dict[str, Said]]
"""By key, and then by the story's name as the building has it. What is said once has an empty name."""


def story_named(typed: str, building: Building) -> str:
    return next((story.name for story in building.stories if name_form(story.name) == name_form(typed)), "")


def no_such_story(typed: str, building: Building) -> str:
    names = [story.name for story in building.stories]
    return (
        f"The building has no story {quoted(typed)}. "
        f"It has {listed(f'`{n}`' for n in names)}.{suggestion(typed, names)}"
    )


def settings_in(given: Mapping[str, Any], building: Building, problems: list[Problem]) -> Settings:
    found: Settings = {}
    for key, value in given.items():
        for typed, said in value.said if isinstance(value, ByStory) else ():
            if typed and not story_named(typed, building):
                problems.append(Problem(said.file, said.line, f"`{key}`: {no_such_story(typed, building)}"))
            else:
                found.setdefault(key, {})[typed and story_named(typed, building)] = said
    return found


def in_force(story: str, *layers: Settings) -> dict[str, Said]:
    """`layers` run from the farthest."""
    return {key: said for layer in layers for key, each in layer.items() if (said := each.get(story) or each.get(""))}
