"""From the keys in force to a lateral system."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, cast

from beambook.inputs.keys import Keys
from beambook.inputs.problems import Problem
from beambook.materials.hardware.holdowns import DeviceChoice
from beambook.materials.sheathing.diaphragms import DiaphragmSheathing
from beambook.members.lateral.model import Diaphragm, Lateral, TypedForce, WallLine
from beambook.members.lateral.reading.lines import ON_CONCRETE, LineReader
from beambook.members.lateral.reading.settings import Settings, in_force, no_such_story, settings_in, story_named
from beambook.members.lateral.walls import Studs
from beambook.sheets.kind import JobSetting
from beambook.sheets.member import NOT_IN_A_NAME, common_fields, keys_in_text
from beambook.sheets.reading.load_doubts import of_snow_level
from beambook.site_loads.building import Building, Story
from beambook.site_loads.job_site import JobSite
from beambook.site_loads.plan import AXES
from beambook.site_loads.review import with_building
from beambook.site_loads.scope import RefusalAt
from beambook.standards.sdpws.capacity import Hazard

_EXAMPLES = {"lines": "{A: {y: 0 ft, walls: [0 to 8]}}"}


def read_lateral(member_id: str, keys: Keys, job: JobSetting) -> Lateral:
    keys.require(_EXAMPLES)
    site = None if keys.problems else _site(keys, job)
    if keys.problems or site is None or site.building is None:
        raise keys.error()
    building, common = site.building, common_fields(member_id, keys)
    is_plain = member_id.rpartition("/")[2].casefold() == "lateral"
    if is_plain and "title" not in keys:
        common["title"] = "Lateral system"
    of_which = "" if is_plain else f" ({common['mark'] or common['title']})"
    shared = {**common, "mark": "", "notes": ""}
    of_the_file = settings_in(keys.given, building, keys.problems)
    reader = LineReader(keys, job, building, of_the_file, shared)
    lines = tuple(reader.line(name, given, line, f"Line {name}{of_which}") for name, given, line in keys.given["lines"])
    forces = tuple(_forces(keys, building))
    diaphragms = tuple(_diaphragm(keys, story, lines, of_the_file, shared, of_which) for story in building.stories)
    keys.problems += [] if keys.problems else _unused(of_the_file, lines)
    if keys.problems:
        keys.problems = list(dict.fromkeys(keys.problems))
        raise keys.error()
    lateral = Lateral(
        **common,
        site=site,
        building=building,
        has_own_building="building" in keys,
        of_which=of_which,
        lines=lines,
        diaphragms=diaphragms,
        forces=forces,
        hardware=job.hardware,
        **keys.picked("irregular", "drift_limit"),
    )
    doubts = (doubt for line in lines for doubt in of_snow_level(line))
    return replace(lateral, warnings=tuple(dict.fromkeys((*doubts, *keys_in_text(lateral)))))


def _unused(of_the_file: Settings, lines: Sequence[WallLine]) -> list[Problem]:
    """Gives an error for each setting of the sill that is said for a story with no wall on concrete."""
    on_concrete = {each.story.name for line in lines for each in line.stories if each.walls and each.is_on_concrete}
    return [
        Problem(said.file, said.line, f"`{key}` is not used: {story} has no wall on concrete. Remove it.")
        for key in ON_CONCRETE
        for story, said in of_the_file.get(key, {}).items()
        if story and story not in on_concrete
    ]


def _site(keys: Keys, job: JobSetting) -> JobSite | None:
    if job.has_site_error:
        keys.refuse(
            "lines", "The site and the building are not known, because `_project.yaml` has an error. Fix it first."
        )
        return None
    site: JobSite | None = job.site
    if "building" in keys:
        try:
            return with_building(site, keys.given["building"], job.loads)
        except RefusalAt as refusal:
            keys.problems.append(Problem(keys.entries["building"].file, refusal.line, str(refusal)))
            return None
    if site is None or site.building is None:
        example = "`building: {plan: {x: 40 ft, y: 28 ft}, roof: {shape: flat}, stories: {main: {height: 9 ft}}}`"
        keys.refuse("lines", f"The lines need a building. Add it to `_project.yaml`, like {example}.")
    return site


def _forces(keys: Keys, building: Building) -> Iterator[TypedForce]:
    for typed, by_hazard, line in keys.given.get("forces", ()):
        if not (story := story_named(typed, building)):
            keys.problems.append(Problem(keys.entries["forces"].file, line, no_such_story(typed, building)))
        for hazard, force in by_hazard.items():
            by_axis = force if isinstance(force, dict) else dict.fromkeys(AXES, force)
            yield from (TypedForce(story, Hazard(hazard), axis, each) for axis, each in by_axis.items())


def _diaphragm(
    keys: Keys, story: Story, lines: Sequence[WallLine], of_the_file: Settings, shared: Mapping[str, Any], of_which: str
) -> Diaphragm:
    said = {key: each.value for key, each in in_force(story.name, of_the_file).items()}
    if "diaphragms" not in said and not all(rectangle.diaphragm for rectangle in story.plan):
        example = f"`diaphragms: {{{story.name}: 15/32 OSB 8d}}`"
        keys.refuse("diaphragms", f"The sheathing over `{story.name}` is missing. Add it, like {example}.")
    braced = filter(None, (line.in_story(story) for line in lines))
    plates = [each.construction.studs for each in braced if each.construction]
    plates += [cast(Studs, said["studs"])] if "studs" in said else []
    if not plates and not keys.problems:
        keys.refuse(
            "studs", f"The chords over `{story.name}` are its walls' plates. Add `studs: 2x6 DF-L No.2 @ 16 in`."
        )
    name = "".join("-" if letter in NOT_IN_A_NAME else letter for letter in story.name).strip(". ")
    return Diaphragm(
        **{**shared, "id": f"{shared['id']}/diaphragm-{name}", "title": f"Diaphragm over {story.name}{of_which}"},
        story=story,
        sheathing=cast(DiaphragmSheathing | None, said.get("diaphragms")),
        plates=tuple(dict.fromkeys(plates)),
        strap=cast(DeviceChoice | None, said.get("strap")),
        typed={key: of_the_file.get(key, {}) for key in ("diaphragms", "strap")},
    )
