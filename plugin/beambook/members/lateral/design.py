"""A lateral system that has been checked, as the book and the reports know it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

from beambook.calc.rounding import fixed
from beambook.inputs.problems import Refusal, not_one_of
from beambook.inputs.quantities.units import FOOT
from beambook.loads.model import ReactionLink
from beambook.loads.reactions import Support
from beambook.materials.section import Requirement
from beambook.members.lateral import fixes, requirements, schedules
from beambook.members.lateral.checks.building import LineResult, check_lines, marks_of
from beambook.members.lateral.checks.diaphragm import DiaphragmCheck
from beambook.members.lateral.checks.ends import EndForces
from beambook.members.lateral.checks.fastening import WallType
from beambook.members.lateral.checks.story import WallResult
from beambook.members.lateral.forces.distribution import Direction, distribute
from beambook.members.lateral.model import Bracing, Diaphragm, Lateral, WallLine
from beambook.members.lateral.named_forces import forces_of
from beambook.sheets.design import Design
from beambook.sheets.findings import Finding, worst
from beambook.sheets.fixes.trials import Fix, Trials
from beambook.sheets.sheet import ScheduleRow, Sheet
from beambook.site_loads.plan import AXES
from beambook.standards.asce7.combinations import asd_combinations
from beambook.standards.sdpws.capacity import Hazard

_ORDER = (
    "shear",
    "holdown",
    "post",
    "plate",
    "sill_bolts",
    "sill_nails",
    "chord",
    "strap",
    "collector",
    "drift",
    "aspect",
)


class LateralSheet(Sheet):
    """The plans and the distribution. Its parts have the verdicts."""

    member: Lateral

    def __init__(self, lateral: Lateral) -> None:
        self.member = lateral
        self.directions = distribute(lateral)
        self.results = check_lines(lateral, self.directions)
        self.marks = marks_of(
            self.results, lateral.title[0].upper() if lateral.has_own_building and lateral.of_which else ""
        )
        self.lines = [
            (LineDesign if each.stories else UncheckedLine)(lateral, each, self.marks) for each in self.results
        ]
        self.diaphragms = [DiaphragmDesign(lateral, each, self.directions) for each in lateral.diaphragms]
        self.parts = (*self.lines, *self.diaphragms)
        self.warnings = lateral.warnings
        self.callout = f"{len(self.lines)} wall lines, {lateral.edition.title}"


def _governing(findings: Iterable[tuple[str, Finding]]) -> dict[str, Finding]:
    by_name: dict[str, list[Finding]] = {}
    for name, finding in findings:
        by_name.setdefault(name, []).append(finding)
    return {name: worst(by_name[name]) for name in _ORDER if name in by_name}


class LineSheet(Sheet):
    """What a line has, with a verdict or without."""

    member: WallLine

    def __init__(self, lateral: Lateral, result: LineResult, marks: Mapping[WallType, str]) -> None:
        self.lateral, self.result, self.marks = lateral, result, marks
        self.member = replace(result.line, origin=lateral.origin, site_shaking=lateral.site_shaking)
        told = {
            each.story.name: self._construction(each.story.name) or _unchecked(each.bracing)
            for each in result.line.stories
        }
        self.callout = "; ".join(f"{name}: {words}" for name, words in told.items())
        lengths = (sum(wall.along.length for wall in each.walls) for each in result.line.stories if each.walls)
        self.extent = " / ".join(f"{fixed(length, 1)} ft" for length in lengths)

    def _construction(self, story: str) -> str:
        if (found := self.result.stories.get(story)) is None:
            return ""
        panels = [each.wall.panel.name for each in found.walls if each.wall.panel]
        devices = [held.device.name for held in found.anchorages if held.device]
        return ", ".join(
            dict.fromkeys([*([self.marks[found.wall_type]] if found.has_sheathing else []), *panels, *devices])
        )

    def force(self, link: ReactionLink, name: str) -> tuple[ReactionLink, float]:
        named, forces = forces_of(self.lateral, self.result, link)
        if name not in forces:
            raise Refusal(
                not_one_of(name, "a force of a wall" if named.supports else "a force of a line's story", forces)
            )
        return named, forces[name]

    def values(self) -> dict[str, Any]:
        stories = {}
        for braced in self.member.stories:
            name = braced.story.name
            shears, found = self.result.shears.get(name, {}), self.result.stories.get(name)
            stories[name] = {
                **{str(hazard): shears[hazard].total if hazard in shears else 0.0 for hazard in Hazard},
                "sheathing": str(found.wall_type.sheathed) if found else _unchecked(braced.bracing),
                "mark": self.marks[found.wall_type] if found and found.has_sheathing else None,
                "walls": [_wall_values(wall) for wall in found.walls] if found else [],
            }
        return {"along": self.member.axis, "at": self.member.coordinate, "stories": stories}


def _unchecked(bracing: Bracing) -> str:
    return "by others, not checked" if bracing is Bracing.BY_OTHERS else str(bracing)


def _wall_values(result: WallResult) -> dict[str, Any]:
    held = result.anchorage
    return {
        "from": result.wall.along.start,
        "to": result.wall.along.end,
        "v": max(shear.check.demand.value for shear in result.shears.values()),
        "T": max(end.tension for end in result.ends),
        "C": max(end.compression for end in result.ends),
        "holdown": held.device.name if held and held.device else None,
        "post": str(held.post.piece) if held else None,
    }


class UncheckedLine(LineSheet):
    """It has no wall of ours, and so no verdict."""

    @property
    def requirements(self) -> Sequence[Requirement]:
        return list(requirements.of_a_line(self.lateral, self.result, self.marks))


class LineDesign(LineSheet, Design):
    without_a_fix = "Lengthen its walls, add a line beside it, or use a maker's `panel`."

    def __init__(self, lateral: Lateral, result: LineResult, marks: Mapping[WallType, str]) -> None:
        super().__init__(lateral, result, marks)
        stories = result.stories.values()
        self.checks = _governing(pair for story in stories for pair in story.findings)
        self.ok = not any(story.failing for story in stories)
        self.combinations = list(dict.fromkeys(c for story in stories for end in story.ends for c in end.combinations))
        self.warnings = tuple(dict.fromkeys(requirements.cautions(result)))

    @cached_property
    def supports(self) -> Sequence[Support]:
        return [
            self._support(end, wall)
            for story in self.result.stories.values()
            for wall in story.walls
            for end in wall.ends
        ]

    def _support(self, end: EndForces, wall: WallResult) -> Support:
        """It has the couples alone. The gravity loads go down by the members that bear them."""
        by_type = end.of_the_couples
        combinations = asd_combinations(frozenset(by_type), self.lateral.snow, self.lateral.site.shaking)
        most = max(
            sum(factor * by_type[kind].most for kind, factor in each.factors if kind in by_type)
            for each in combinations
        )
        footprint = (wall.anchorage.post.depth, wall.anchorage.post.thickness) if wall.anchorage else None
        return Support(
            -most, most, by_type, footprint, has_overstrength=Hazard.SEISMIC in end.couples, position=end.x * FOOT
        )

    def needs(self) -> Iterable[Requirement]:
        return requirements.of_a_line(self.lateral, self.result, self.marks)

    @property
    def reason(self) -> str:
        return " ".join([super().reason, *fixes.lengths_needed(self.result)])

    def fixes(self, trials: Trials[Any]) -> Iterable[Fix | None]:
        return fixes.of_a_line(self.result, trials)

    def checked_again(self, member: Lateral) -> Design:
        return _part_of(LateralSheet(member), self.member.id)

    def schedule_rows(self) -> Iterable[ScheduleRow]:
        return schedules.of_a_line(self.lateral, self.result, self.marks)


def _part_of(whole: LateralSheet, part_id: str) -> Design:
    return next(part for part in whole.parts if part.member.id == part_id and isinstance(part, Design))


class DiaphragmDesign(Design):
    member: Diaphragm
    without_a_fix = "Add a wall line to shorten the bay. A rectangle's own `diaphragm` is changed in its `plan`."

    def __init__(self, lateral: Lateral, diaphragm: Diaphragm, directions: Sequence[Direction]) -> None:
        self.lateral = lateral
        self.member = replace(diaphragm, origin=lateral.origin)
        self.directions = [each for each in directions if each.story.name == diaphragm.story.name]
        self.result = DiaphragmCheck(lateral, diaphragm, self.directions).result()
        self.checks = _governing(self.result.findings)
        self.ok = all(finding.check.ok for finding in self.checks.values())
        self.callout = "; ".join(map(str, self.result.nailed.values()))
        self.extent = " x ".join(fixed(diaphragm.story.outline.along(axis).length, 1) for axis in AXES) + " ft"
        straps = (bay.chord.strap for bay in self.result.bays)
        self.warnings = tuple(dict.fromkeys(caution for strap in straps if strap for caution in strap.device.cautions))

    def needs(self) -> Iterable[Requirement]:
        return requirements.of_a_diaphragm(self.lateral, self.result, self.directions)

    def fixes(self, trials: Trials[Any]) -> Iterable[Fix | None]:
        return fixes.of_a_diaphragm(self.lateral, self.member, self.result, trials)

    def checked_again(self, member: Lateral) -> Design:
        return _part_of(LateralSheet(member), self.member.id)

    def schedule_rows(self) -> Iterable[ScheduleRow]:
        return schedules.of_a_diaphragm(self.result)

    def values(self) -> dict[str, Any]:
        bays = [
            {
                "along": each.axis,
                "from": each.bay.span.start,
                "to": each.bay.span.end,
                "depth": each.bay.depth,
                "v": max(check.demand.value for check in each.shears.values()),
                "chord": each.chord.check.demand.value,
                "deflection": each.deflection.value,
            }
            for each in self.result.bays
        ]
        return {"story": self.member.story.name, "sheathing": self.callout, "bays": bays}
