"""The forces of a wall line that a calculation may ask for, in pounds."""

from beambook.document.blocks import listed
from beambook.inputs.fields import name_form
from beambook.inputs.problems import Refusal
from beambook.loads.model import ReactionLink
from beambook.members.lateral.checks.building import LineResult
from beambook.members.lateral.forces.levels import asd_factor
from beambook.members.lateral.model import Lateral
from beambook.sheets.sheet import GREATEST, UPLIFT
from beambook.standards.sdpws.capacity import Hazard


def forces_of(lateral: Lateral, result: LineResult, link: ReactionLink) -> tuple[ReactionLink, dict[str, float]]:
    """Gives the link as it is understood, and the forces of the wall that it names, or else of the story."""
    line = result.line
    if link.supports or (link.wall and (link.wall.number or link.wall.end)):
        if not line.ends:
            raise Refusal("the line has no wall. Give only its `story`.")
        numbers = line.supports_named(link)
        walls = [(wall, end) for story in result.stories.values() for wall in story.walls for end in wall.ends]
        chosen = [walls[number - 1] for number in numbers]
        forces = {
            GREATEST: max(end.compression for _, end in chosen),
            UPLIFT: max(end.tension for _, end in chosen),
            "shear": max(shear.allowable.value for wall, _ in chosen for shear in wall.shears.values()),
            **{str(h): max(end.couples[h].value if h in end.couples else 0.0 for _, end in chosen) for h in Hazard},
        }
        return link._replace(beam=line.id, supports=numbers, names=tuple(map(line.support_name, numbers))), forces
    typed = name_form(link.wall.story) if link.wall else ""
    fitting = [name for name in result.shears if typed in ("", name_form(name))]
    if len(fitting) != 1:
        raise Refusal(f"give a `story` that the line braces: {listed(f'`{name}`' for name in result.shears)}.")
    shears, story = result.shears[fitting[0]], result.stories.get(fitting[0])
    forces = {
        "shear": max(asd_factor(lateral, hazard) * each.total for hazard, each in shears.items()),
        **{str(hazard): shears[hazard].total if hazard in shears else 0.0 for hazard in Hazard},
        **({"collector": story.splice.check.demand.value} if story else {}),
    }
    return link._replace(beam=line.id, names=(fitting[0],)), forces
