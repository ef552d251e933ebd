"""The checks of a diaphragm, bay by bay and in both directions: shear, proportions and chords."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from beambook.calc.check import Check
from beambook.calc.expression import Given, Step, Term
from beambook.calc.rounding import FOOT, FT_LB, PLF, POUND
from beambook.inputs.problems import Refusal
from beambook.materials.sheathing.diaphragms import DiaphragmSheathing
from beambook.members.lateral.checks.fastening import NAIL
from beambook.members.lateral.checks.plates import Splice, splice_for
from beambook.members.lateral.forces.distribution import Bay, Direction
from beambook.members.lateral.forces.levels import asd_factor, case_of
from beambook.members.lateral.model import Diaphragm, Lateral
from beambook.sheets.findings import Finding
from beambook.site_loads.plan import TOUCHING, Axis, other_axis
from beambook.standards.sdpws import diaphragms
from beambook.standards.sdpws.capacity import Hazard

_PLATE_LENGTH = 16.0


class BayResult(NamedTuple):
    """`shears` has the check of its weakest sheathing. `deflection` is at strength level, and only reported."""

    axis: Axis
    bay: Bay
    shears: Mapping[Hazard, Check]
    aspect: Check | None
    chord: Splice
    chord_hazard: Hazard
    deflection: Step


class DiaphragmResult(NamedTuple):
    """`nailed` has each sheathing as it was typed, and as it is nailed."""

    nailed: Mapping[DiaphragmSheathing, DiaphragmSheathing]
    bays: Sequence[BayResult]
    findings: Sequence[tuple[str, Finding]]


class DiaphragmCheck(NamedTuple):
    lateral: Lateral
    member: Diaphragm
    directions: Sequence[Direction]

    def result(self) -> DiaphragmResult:
        bays = [(direction.axis, bay) for direction in self.directions for bay in direction.bays]
        typed = filter(None, (each.diaphragm or self.member.sheathing for each in self.member.story.plan))
        nailed = {each: self._nailed(each, [pair for pair in bays if each in self._over(*pair)]) for each in typed}
        results = [self._bay(axis, bay, [nailed[each] for each in self._over(axis, bay)]) for axis, bay in bays]
        return DiaphragmResult(nailed, results, [pair for result in results for pair in self._findings(result)])

    def _over(self, axis: Axis, bay: Bay) -> list[DiaphragmSheathing]:
        """Gives the sheathing of each rectangle that the bay takes in."""
        plan = self.member.story.plan
        within = [r for r in plan if r.along(other_axis(axis)).shared_with(bay.span) > TOUCHING] or plan
        reached = (r for r in within if any(r.along(axis).shared_with(edge) > TOUCHING for edge in bay.edges))
        return list(filter(None, dict.fromkeys(r.diaphragm or self.member.sheathing for r in reached)))

    def _nailed(self, typed: DiaphragmSheathing, bays: Sequence[tuple[Axis, Bay]]) -> DiaphragmSheathing:
        nailings = typed.nailings()
        passing = (
            each for each in nailings if all(self._shear(each, *pair, h).ok for pair in bays for h in pair[1].forces)
        )
        return next(passing, nailings[-1])

    def _gravity(self, sheathing: DiaphragmSheathing) -> float:
        """The framing is of the studs' lumber, unless the callout names its own."""
        own, code = sheathing.lumber, self.lateral.code
        lumbers = (
            (own.completed_by(studs.lumber) if own else studs.lumber, studs.size) for studs in self.member.plates
        )
        return min(lumber.gravity(size, code) for lumber, size in lumbers)

    def _shear(self, sheathing: DiaphragmSheathing, axis: Axis, bay: Bay, hazard: Hazard) -> Check:
        forces = bay.forces[hazard]
        shear = Given("V", max(forces.near, forces.far), POUND, "Greatest shear in the bay")
        capacity = sheathing.allowable(axis, self._gravity(sheathing), self.lateral.edition, hazard)
        return Check(diaphragms.unit_shear(shear, _depth(bay)), capacity)

    def _bay(self, axis: Axis, bay: Bay, sheathings: Sequence[DiaphragmSheathing]) -> BayResult:
        lateral = self.lateral
        shears = {
            h: max((self._shear(each, axis, bay, h) for each in sheathings), key=lambda c: c.value) for h in bay.forces
        }
        limit = diaphragms.most_aspect_ratio(all(each.is_blocked for each in sheathings), lateral.edition)
        aspect = None if bay.is_cantilever else Check(diaphragms.aspect_ratio(_span(bay), _depth(bay)), limit)
        hazard = max(bay.forces, key=lambda each: bay.forces[each].moment)
        moment = Given("M", max(bay.forces[hazard].moment, 0.0), FT_LB, "Greatest moment in the bay")
        force = diaphragms.chord_force(moment, _depth(bay))
        try:
            splices = [splice_for(force, studs, self.member.strap, lateral) for studs in self.member.plates]
        except Refusal as refusal:
            raise Refusal(f"The chords over {self.member.story.name}: {refusal}", "strap") from None
        chord = max(splices, key=lambda splice: splice.check.value)._replace(nails=max(each.nails for each in splices))
        stiffness = min((each.stiffness(axis) for each in sheathings), key=lambda each: each.value)
        deflections = (self._deflection(bay, h, shears[h].demand.value, stiffness, chord.nails) for h in shears)
        return BayResult(axis, bay, shears, aspect, chord, hazard, max(deflections, key=lambda step: step.value))

    def _deflection(self, bay: Bay, hazard: Hazard, shear: float, stiffness: Given, nails: int) -> Step:
        """Each chord is taken to have a splice every 16 ft, under the greatest force."""
        factor, length = asd_factor(self.lateral, hazard), bay.span.length
        pull = Given("T_u", bay.forces[hazard].moment / bay.depth / factor, POUND)
        slip = diaphragms.splice_slip(pull, Given("n", nails), NAIL)
        places = [_PLATE_LENGTH * n for n in range(1, int(length / _PLATE_LENGTH - 1e-9) + 1)]
        splices = [(Term(min(x, length - x)), slip) for x in places * 2]
        plates = min(
            each.lumber.reference(each.size, self.lateral.code).e * 3 * each.size.depth for each in self.member.plates
        )
        unit = Given("v_u", shear / factor, PLF)
        terms = diaphragms.deflection_terms(
            unit, _span(bay), _depth(bay), Given("EA", plates, POUND), stiffness, splices, bay.is_cantilever
        )
        return diaphragms.diaphragm_deflection(terms)

    def _findings(self, result: BayResult) -> Iterator[tuple[str, Finding]]:
        place, chord = result.bay.name, result.chord
        for hazard, check in result.shears.items():
            yield "shear", Finding(check, case_of(self.lateral, hazard), place)
        case = case_of(self.lateral, result.chord_hazard)
        yield "chord", Finding(chord.check, case, place)
        if chord.strap:
            yield "strap", Finding(chord.strap.check, case, place)
        if result.aspect:
            yield "aspect", Finding(result.aspect, place=place)


def _depth(bay: Bay) -> Given:
    return Given("W", bay.depth, FOOT, "Depth of the bay")


def _span(bay: Bay) -> Given:
    return Given("L", bay.span.length, FOOT, "Span of the bay")
