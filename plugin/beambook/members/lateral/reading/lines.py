"""From the keys of one line to its stories, walls and loads."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, cast

from beambook.inputs.fields import Entry
from beambook.inputs.geometry.positions import ANYWHERE
from beambook.inputs.keys import Keys
from beambook.inputs.problems import InputError, Problem, Refusal, quoted
from beambook.inputs.quantities.units import FOOT
from beambook.inputs.tree import Items
from beambook.loads.keys import Draft
from beambook.loads.model import Load
from beambook.loads.of_the_site import Exposed
from beambook.loads.placing import figured, place, refuse_keys
from beambook.materials.hardware.office import PANEL, own_product
from beambook.members.lateral.model import ALIGNED, Bracing, LineStory, WallLine
from beambook.members.lateral.reading import layout
from beambook.members.lateral.reading.settings import Settings, in_force, settings_in
from beambook.members.lateral.walls import Construction, Said, Wall, in_words
from beambook.sheets.kind import JobSetting
from beambook.sheets.member import NOT_IN_A_NAME
from beambook.site_loads.building import Building, Story
from beambook.site_loads.plan import Axis, Extent, enclosing, other_axis

_LOAD_KEYS = ("loads", "dead")
_NOT_OF_CONSTRUCTION = (*_LOAD_KEYS, "walls", "diaphragms")
_NEEDED = {"studs": "2x6 DF-L No.2 @ 16 in", "sheathing": "7/16 OSB 8d"}
ON_CONCRETE = ("sill", "anchor_bolts")


@dataclass
class LineReader:
    """It adds each problem to those of `keys`. `shared` are the fields that every part of the file has alike."""

    keys: Keys
    job: JobSetting
    building: Building
    of_the_file: Settings
    shared: Mapping[str, Any]

    def _refuse(self, line: int, message: str) -> None:
        self.keys.problems.append(Problem(self.keys.entries["lines"].file, line, message))

    def line(self, label: str, given: Mapping[str, Any], line: int, title: str) -> WallLine:
        if set(label) & NOT_IN_A_NAME or label != label.strip(" .") or label.lower().startswith(("_", "diaphragm")):
            self._refuse(line, f"{quoted(label)} cannot name a line. Use a letter or a number, like `A` or `2.5`.")
        axis: Axis = "x" if "y" in given else "y"
        coordinate, own = given[other_axis(axis)], settings_in(given, self.building, self.keys.problems)
        stories = tuple(self._stories(label, axis, coordinate, own))
        self._refuse_unused(label, own, stories)
        loads = list(self._loads(label, axis, own, stories))
        return WallLine(
            **{**self.shared, "id": f"{self.shared['id']}/{label}", "title": title},
            label=label,
            axis=axis,
            coordinate=coordinate,
            stories=stories,
            building=self.building,
            loads=tuple(load for _, load in loads),
            load_stories=tuple(name for name, _ in loads),
            stands_on=given.get("rests_on", ""),
            settings=own,
        )

    def _stories(self, label: str, axis: Axis, coordinate: float, own: Settings) -> Iterator[LineStory]:
        typed = own.get("walls", {})
        said = {story.name: each for story in self.building.stories if (each := typed.get(story.name) or typed.get(""))}
        for story in self.building.stories:
            if story.name not in said:
                continue
            below, walls = self.building.below(story), said[story.name].value
            under = said[below.name].value if below and below.name in said else None
            if walls is Bracing.FOUNDATION and any(lower.name in said for lower in self._under(story)):
                self._refuse(
                    said[story.name].line, f"`foundation` ends line {label} in {story.name}. Remove what is below it."
                )
            is_on_concrete = below is None or under is Bracing.FOUNDATION
            if isinstance(walls, Bracing):
                yield LineStory(story, walls, is_on_concrete=is_on_concrete)
            elif built := self._construction(label, story, own, said[story.name].line):
                checked = self._walls(label, story, cast(tuple[Wall, ...], walls), built, axis, coordinate)
                yield LineStory(story, Bracing.WALLS, tuple(checked), built, is_on_concrete)

    def _under(self, story: Story) -> tuple[Story, ...]:
        return self.building.stories[self.building.stories.index(story) + 1 :]

    def _construction(self, label: str, story: Story, own: Settings, line: int) -> Construction | None:
        said = {k: v for k, v in in_force(story.name, self.of_the_file, own).items() if k not in _NOT_OF_CONSTRUCTION}
        for key in (key for key in _NEEDED if key not in said):
            self._refuse(line, f"Line {label} has no `{key}` in {story.name}. Add it, like `{key}: {_NEEDED[key]}`.")
        if not said.keys() >= _NEEDED.keys():
            return None
        values: dict[str, Any] = {key: each.value for key, each in said.items()}
        built = Construction(**values, said=said)
        try:
            with built.blaming("sheathing", f"Line {label}, {story.name}"):
                built.sheathing.nailings(built.studs.spacing)
        except InputError as error:
            self.keys.problems += error.problems
        return built

    def _walls(
        self, label: str, story: Story, typed: tuple[Wall, ...], built: Construction, axis: Axis, coordinate: float
    ) -> Iterator[Wall]:
        for index, wall in enumerate(typed):
            try:
                wall = replace(wall, height=wall.height or story.height - story.floor_depth)
                layout.check_place(wall, typed[:index], story, axis, coordinate)
                layout.check_proportions(wall, built.sheathing)
                panel = own_product(wall.panel_name, self.job.hardware, PANEL) if wall.panel_name else None
                if wall.panel_name and not panel:
                    example = f"`hardware: {{{wall.panel_name}: {{kind: panel, wind: 1200 lb, seismic: 850 lb}}}}`"
                    raise Refusal(f"its capacities are not known. Add them to `_project.yaml`, like {example}.")
                yield replace(wall, panel=panel)
            except Refusal as refusal:
                self._refuse(wall.line, f"Line {label}, {story.name}, the wall from {in_words(wall.along)}: {refusal}")

    def _refuse_unused(self, label: str, own: Settings, stories: tuple[LineStory, ...]) -> None:
        walled = {each.story.name: each for each in stories if each.bracing is Bracing.WALLS}
        for key, name, said in ((k, n, s) for k in own if k not in _NOT_OF_CONSTRUCTION for n, s in own[k].items()):
            fitting = [each for story, each in walled.items() if name in ("", story)]
            where = f"line {label} has no wall{f' in {name}' * bool(name)}"
            if self.keys.problems or (fitting and (key not in ON_CONCRETE or any(e.is_on_concrete for e in fitting))):
                continue
            self._refuse(said.line, f"`{key}` is not used: {where}{' on concrete' * bool(fitting)}. Remove it.")

    def _loads(
        self, label: str, axis: Axis, own: Settings, stories: tuple[LineStory, ...]
    ) -> Iterator[tuple[str, Load]]:
        """A line's own loads take the place of the file's. Said once, they are those of the line's top story."""
        has_own = any(key in own for key in _LOAD_KEYS)
        whole = enclosing([rectangle for story in self.building.stories for rectangle in story.plan]).along(axis)
        for key in _LOAD_KEYS if stories else ():
            for name, said in (own if has_own else self.of_the_file).get(key, {}).items():
                story = next(each for each in self.building.stories if each.name == (name or stories[0].story.name))
                walls = [wall for each in stories if each.story in (story, *self._under(story)) for wall in each.walls]
                if not walls and has_own and not self.keys.problems:
                    self._refuse(said.line, f"`{key}` is not used: line {label} has no wall under it. Remove it.")
                for number, draft in enumerate(self._with_named_loads(said) if walls else ()):
                    try:
                        yield story.name, replace(_placed(draft, whole, walls), entry=number)
                    except Refusal as refusal:
                        self.keys.problems.append(Problem(said.file, draft.line_of(refusal.key), str(refusal)))

    def _with_named_loads(self, said: Said) -> tuple[Draft, ...]:
        level = {key: self.keys.entries[key] for key in ("code", "snow_level") if key in self.keys}
        entry = Entry(said.value, Items(said.line, []), said.file, said.line, key="loads")
        filled, problems = self.job.with_named_loads({**level, "loads": entry})
        self.keys.problems += problems
        return cast(tuple[Draft, ...], filled["loads"].value)


def _placed(draft: Draft, whole: Extent, walls: list[Wall]) -> Load:
    refuse_keys(draft, "{key} is for a load on a beam.", "instead", "stiffeners", "bearing_plate", "overstrength")
    if draft.link and draft.link.wall:
        raise Refusal(
            "The walls of one line stack by themselves. Link a wall to the beam or post under it.", "reaction"
        )
    if draft.at == ANYWHERE or any(each and each.name for each in (draft.at, draft.start, draft.end)):
        raise Refusal("A load on a wall line is placed by the plan's coordinates, like `at: 8 ft`.")
    draft = figured(draft, Exposed(length=whole.length * FOOT))
    far = max(whole.end, 1.0) * FOOT
    if any(each and each.offset > far + 0.01 for each in (draft.at, draft.start, draft.end)):
        raise Refusal(f"The load is off the plan, which runs from {in_words(whole)} along this line.")
    load = place(draft, (0.0, far), far, None)
    if not load.is_point and draft.start is None:
        load = replace(load, start=whole.start * FOOT)
    start, end, reach = load.start / FOOT, load.end / FOOT, ALIGNED if load.is_point else -1e-6
    if not any(wall.along.start - reach <= end and start <= wall.along.end + reach for wall in walls):
        raise Refusal("This load is on no shear wall of the line, so it would not count. Put it on one, or remove it.")
    return load
