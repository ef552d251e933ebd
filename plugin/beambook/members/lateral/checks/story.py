"""One line in one story: its nailing is chosen, and every wall, end, fastener and collector is checked."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import NamedTuple

from beambook.calc.check import Check
from beambook.calc.expression import Given, Step, Term
from beambook.calc.rounding import FOOT, POUND
from beambook.inputs.problems import InputError, Problem, Refusal
from beambook.materials.hardware.holdowns import AUTO, DeviceChoice, Place
from beambook.materials.sheathing.walls import SheathedWall
from beambook.members.lateral.checks import drift
from beambook.members.lateral.checks.anchorage import Anchorage, Anchoring, Post, end_offsets
from beambook.members.lateral.checks.collector import Collector, along_the_walls, collector_of
from beambook.members.lateral.checks.ends import EndForces, added, stacked, standing_at, vertical_loads
from beambook.members.lateral.checks.fastening import WallType
from beambook.members.lateral.checks.plates import Splice, Strapped, gravity_of, splice_for, strap_for
from beambook.members.lateral.checks.shear import WallShear, perforated_of, shears_in
from beambook.members.lateral.forces.distribution import LineShear
from beambook.members.lateral.forces.levels import asd_factor, case_of
from beambook.members.lateral.model import ALIGNED, WALL_BELOW, Lateral, LineStory, WallLine, has_pier_at
from beambook.members.lateral.walls import Construction, Method, Wall
from beambook.sheets.findings import Finding
from beambook.standards.asce7.combinations import Combination
from beambook.standards.sdpws import perforated, shear_walls
from beambook.standards.sdpws.capacity import Hazard
from beambook.statics.strips import Strip

Findings = Sequence[tuple[str, Finding]]
_DRIFT = Combination("E, with ρ = 1", ())
_NO_ARM = Given("d", 0.01, FOOT, "Arm of a wall whose posts leave it none")
_PANEL_EDGES = 0.5  # ft: what a panel's arm falls short of its length, if the office's list gives none


class WallResult(NamedTuple):
    """A panel has no `anchorage` of ours."""

    wall: Wall
    shears: Mapping[Hazard, WallShear]
    ends: Sequence[EndForces]
    anchorage: Anchorage | None
    strap: Strapped | None
    drift: Check | None

    @property
    def ratio(self) -> float:
        """The highest of its sheathing, its ends, its straps and its drift."""
        checks = [
            *(shear.check for shear in self.shears.values()),
            self.strap.check if self.strap else None,
            self.drift,
        ]
        return max(*(check.value for check in checks if check), self.anchorage.ratio if self.anchorage else 0.0)


class StoryResult(NamedTuple):
    """`posts` stand inside its walls, under the ends of walls above."""

    braced: LineStory
    wall_type: WallType
    walls: Sequence[WallResult]
    posts: Sequence[Anchorage]
    collectors: Mapping[Hazard, Collector]
    splice: Splice
    findings: Findings

    @property
    def ends(self) -> list[EndForces]:
        return [*(end for wall in self.walls for end in wall.ends), *(post.ends[0] for post in self.posts)]

    @property
    def anchorages(self) -> list[Anchorage]:
        return [*(wall.anchorage for wall in self.walls if wall.anchorage), *self.posts]

    @property
    def has_sheathing(self) -> bool:
        return any(not each.wall.panel for each in self.walls)

    @property
    def failing(self) -> set[str]:
        return {name for name, finding in self.findings if not finding.check.ok}


@dataclass(frozen=True)
class StoryCheck:
    """`above` is the result of the story over it, if that has walls on this line."""

    lateral: Lateral
    line: WallLine
    braced: LineStory
    built: Construction
    shears: Mapping[Hazard, LineShear]
    above: StoryResult | None
    preferred: Collection[str]

    @property
    def _where(self) -> str:
        return f"Line {self.line.label}, {self.braced.story.name}"

    @cached_property
    def _ends_above(self) -> list[EndForces]:
        """Those that land on a wall of this story."""
        above = self.above
        return [end for end in above.ends if self.line.landing(above.braced, end.x) == WALL_BELOW] if above else []

    def result(self) -> StoryResult:
        """Takes the widest nailing that passes in shear and drift, or else the closest."""
        built, lateral = self.built, self.lateral
        with built.blaming("sheathing", self._where):
            if built.sheathing.is_gypsum and Hazard.SEISMIC in self.shears:
                raise Refusal(
                    "gypsum is for wind alone. Under seismic load it lowers R to 2. Use wood structural panels."
                )
        nailings, gravity = built.sheathing.nailings(built.studs.spacing), gravity_of(built.studs, lateral)
        for nailing in nailings:
            sheathed = SheathedWall(nailing, built.sides, built.studs.spacing, gravity, lateral.edition)
            shears = {
                h: shears_in(self.braced.walls, sheathed, h, _total(each, h), lateral)
                for h, each in self.shears.items()
            }
            if nailing is nailings[-1] or all(wall.check.ok for some in shears.values() for wall in some):
                result = self._with(sheathed, shears)
                if "drift" not in result.failing:
                    break
        return result

    def _with(self, sheathed: SheathedWall, shears: Mapping[Hazard, Sequence[WallShear]]) -> StoryResult:
        built, lateral = self.built, self.lateral
        wall_type = WallType(sheathed, built.studs, built.sill, built.anchor_bolts, tuple(shears), lateral.code)
        walls = [
            self._wall(wall, {hazard: some[index] for hazard, some in shears.items()}, sheathed)
            for index, wall in enumerate(self.braced.walls)
        ]
        posts = list(self._posts_inside())
        collectors = {hazard: self._collector(hazard, walls) for hazard in shears}
        hazard = max(collectors, key=lambda each: collectors[each].force.value)
        with built.blaming("strap", self._where):
            splice = splice_for(collectors[hazard].force, built.studs, built.strap, lateral)
        findings = [pair for number, wall in enumerate(walls, 1) for pair in self._of_a_wall(number, wall, wall_type)]
        findings += [pair for post in posts for pair in post.findings]
        case, name = case_of(lateral, hazard), self.braced.story.name
        findings.append(("collector", Finding(splice.check, case, name)))
        if splice.strap:
            findings.append(("strap", Finding(splice.strap.check, case, f"{name}, collector")))
        return StoryResult(self.braced, wall_type, walls, posts, collectors, splice, findings)

    def _of_a_wall(self, number: int, result: WallResult, wall_type: WallType) -> Iterator[tuple[str, Finding]]:
        place = f"{self.braced.story.name}, wall {number}"
        for hazard, shear in result.shears.items():
            case = case_of(self.lateral, hazard)
            yield "shear", Finding(shear.check, case, place)
            if self.braced.is_on_concrete and not result.wall.panel:
                yield "sill_bolts", Finding(Check(shear.at_the_plate, wall_type.of_the_bolts), case, place)
            elif not result.wall.panel:
                yield "sill_nails", Finding(Check(shear.at_the_plate, wall_type.of_the_nails), case, place)
            if result.strap and result.strap.check.demand is shear.strap:
                yield "strap", Finding(result.strap.check, case, place)
        yield from result.anchorage.findings if result.anchorage else ()
        if result.drift:
            yield "drift", Finding(result.drift, _DRIFT, place)

    def _wall(self, wall: Wall, shears: Mapping[Hazard, WallShear], sheathed: SheathedWall) -> WallResult:
        lateral, built, quake = self.lateral, self.built, self.lateral.site.earthquake
        if wall.panel:
            listed = wall.panel.figure("arm")
            arm = Given(
                "d", listed / 12 if listed else max(wall.along.length - _PANEL_EDGES, wall.along.length / 2), FOOT
            )
            sway = drift.panel_drift(wall, shears[Hazard.SEISMIC], quake, lateral) if quake else None
            return WallResult(wall, shears, self._ends(wall, shears, arm), None, None, sway)

        def ends(post: Post, has_rod: bool) -> list[EndForces]:
            arm = drift.arm_of(wall, end_offsets(post, has_rod))
            return self._ends(wall, shears, arm if arm.value > 0 else _NO_ARM)

        held, sway, strap = self._anchoring(wall.along, wall.height, ends).chosen(), None, None
        if quake:
            with built.blaming("holdown", self._where):
                sway = drift.wall_drift(wall, shears[Hazard.SEISMIC], sheathed, held, built, quake, lateral)
        if pulls := [shear.strap for shear in shears.values() if shear.strap]:
            try:
                strap = strap_for(
                    max(pulls, key=lambda pull: pull.value),
                    wall.strap or DeviceChoice(AUTO),
                    Place.OPENING,
                    built.studs,
                    lateral,
                )
            except Refusal as refusal:
                raise InputError(
                    [Problem(self.line.keys.entries["lines"].file, wall.line, f"{self._where}: {refusal}")]
                ) from None
        return WallResult(wall, shears, held.ends, held, strap, sway)

    def _anchoring(
        self, places: Sequence[float], height: float, ends: Callable[[Post, bool], Sequence[EndForces]]
    ) -> Anchoring:
        is_over_walls = all(self.line.landing(self.braced, x) for x in places)
        place = Place.CONCRETE if self.braced.is_on_concrete else Place.WALL if is_over_walls else Place.BEAM
        return Anchoring(self.lateral, self.braced, self.built, place, height, ends, self._where, self.preferred)

    def _ends(self, wall: Wall, shears: Mapping[Hazard, WallShear], arm: Term) -> list[EndForces]:
        """Only the end pier of a perforated wall holds that end down."""
        lever = Given("h_f", wall.height + self.braced.story.floor_depth, FOOT, "Height with the floor")
        is_perforated = wall.method is Method.PERFORATED
        own = {
            hazard: perforated.end_force(shear.force, lever, *perforated_of(wall, self.lateral.edition))
            if is_perforated
            else shear_walls.overturning_force(shear.force, lever, arm)
            for hazard, shear in shears.items()
        }
        found = []
        for side, x in enumerate(wall.along):
            above = standing_at(x, self._ends_above)
            pier = wall.piers[-side] if is_perforated else wall.along
            vertical = vertical_loads(*self.line.loads_down_to(self.braced.story), pier, side, above)
            couples = {hazard: stacked(force, hazard, side, above) for hazard, force in own.items()}
            found.append(EndForces(x, side, couples, vertical, self.lateral))
        return found

    def _posts_inside(self) -> Iterator[Anchorage]:
        walls, placed = self.braced.walls, [x for wall in self.braced.walls if not wall.panel for x in wall.along]
        for end in self._ends_above:
            if not any(abs(end.x - x) <= ALIGNED for x in placed):
                placed.append(end.x)
                above = standing_at(end.x, self._ends_above)
                couples = {hazard: stacked(None, hazard, end.side, above) for hazard in end.couples}
                forces = [EndForces(end.x, end.side, couples, added(each.vertical for each in above), self.lateral)]
                height = next(wall.height for wall in walls if has_pier_at([wall], end.x))
                yield self._anchoring([end.x], height, partial(_always, forces)).chosen()

    def _collector(self, hazard: Hazard, walls: Sequence[WallResult]) -> Collector:
        """The shear from above enters under the walls there. If those are by others, it enters with the diaphragm's."""
        shear = self.shears[hazard]
        delivered: list[Strip] = list(shear.delivered)
        if self.above:
            delivered += along_the_walls({each.wall: each.shears[hazard].allowable.value for each in self.above.walls})
        elif shear.from_above:
            length = sum(strip.end - strip.start for strip in delivered)
            more = asd_factor(self.lateral, hazard) * shear.from_above / length
            delivered += [strip._replace(first=more, last=more) for strip in shear.delivered]
        return collector_of(
            delivered, {each.wall: each.shears[hazard].force.value for each in walls}, hazard, self.lateral
        )


def _always(forces: Sequence[EndForces], post: Post, has_rod: bool) -> Sequence[EndForces]:
    return forces


def _total(shear: LineShear, hazard: Hazard) -> Step:
    whole: Term = Given("F", shear.added, POUND, "Force from the diaphragm, at strength level")
    if shear.from_above:
        whole += Given("V_up", shear.from_above, POUND, "Shear from the story above")
    return Step(f"V_{hazard.letter}", whole, POUND, f"Shear in the line, {hazard}")
