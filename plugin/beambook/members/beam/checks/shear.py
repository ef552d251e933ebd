"""Shear, less the part from loads near a support where the material allows it."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from beambook.calc.expression import Given, Step, Term
from beambook.calc.rounding import POUND, RATIO
from beambook.materials.demands import BeamFinding
from beambook.materials.section import Section
from beambook.materials.wood.keys import ShearReduction
from beambook.members.beam.checks.loaded import LoadedBeam
from beambook.members.beam.checks.loading import region_name
from beambook.members.beam.model import Beam
from beambook.standards.asce7.combinations import Combination
from beambook.standards.asce7.load_types import LoadType
from beambook.standards.nds.shear import reduced_shear, share_near_support
from beambook.statics.curves import Effect
from beambook.statics.envelope import Factors, Peak
from beambook.statics.solver import Solution
from beambook.statics.structure import Case, Point, Region
from beambook.statics.superposition import Spread


class _Side(NamedTuple):
    """One side of a support, with each case's shear there: positive where the beam presses on the support.

    `sense` is +1 to the right of the support and -1 to its left. `reach` is where the reduction stops.
    `lifting` has the groups that may load the beam upward between the support and there.
    """

    support: int
    sense: int
    reach: float
    full: list[float]
    reduced: Spread
    lifting: set[str]


def relief(beam: Beam, section: Section) -> float | None:
    """How far from a support, on plan, loads are left out. With 0, only that over the bearing is. With None, none is.

    Loads near a support count in full in a beam that others hang from, since they do not bear on its top.
    """
    depth = section.shear_relief
    if depth is None or beam.shear_reduction is ShearReduction.NONE or (depth and beam.is_side_loaded):
        return None
    return depth / beam.pitch.slope_factor


def face_offset(beam: Beam, section: Section, region: Region, support: int) -> float:
    """From a bearing's center to where d is measured from. Faces are used only in a span that has 2d between them."""
    depth = relief(beam, section) or 0.0
    clear = region.length - sum(beam.seats[end].half for end in (region.left, region.right) if end is not None)
    from_face = beam.shear_reduction is ShearReduction.FACE or not depth
    return beam.seats[support].half if from_face and (region.is_overhang or clear >= 2 * depth) else 0.0


def reach_of_relief(beam: Beam, section: Section, region: Region, support: int) -> float:
    """From a bearing's center to where shear counts in full. There is no relief at a cut, or in a span under 2d."""
    depth = relief(beam, section)
    if depth is None or beam.seats[support].is_cut or (region.length < 2 * depth and not region.is_overhang):
        return 0.0
    return min(face_offset(beam, section, region, support) + depth, region.length)


def _side(loaded: LoadedBeam, index: int, support: int, sense: int, distance: float) -> _Side:
    beam, section, region, forces = loaded.beam, loaded.section, loaded.regions[index], loaded.forces
    depth, offset = relief(beam, section) or 0.0, face_offset(beam, section, region, support)
    center = beam.supports[support]
    reach = center + sense * distance

    def shear_of(solution: Solution) -> float:
        return solution.states[index][0] if sense > 0 else -solution.end_shears[index]

    start, end = sorted((center, reach))
    full = [shear_of(solution) for solution in forces.solutions]
    reduced, lifting = full.copy(), set()
    for number, case in enumerate(forces.cases):
        if case.region not in (index, index - 1):  # a load on a support belongs to the region on its left
            continue
        loads, scaled = [], []
        for at, force in case.points:
            if start <= at <= end:
                loads.append(force)
                share = share_near_support(max(abs(at - center) - offset, 0.0), depth) if depth else 1.0
                if at != center and share < 1:
                    scaled.append(Point(at, force * (1 - share)))
        if scaled:
            reduced[number] -= shear_of(forces.solver.solve(Case(case.group, index, tuple(scaled), ())))
        for line in case.lines if case.region == index else ():
            if near := line.within(start, end):
                reduced[number] -= near.force
                loads += near.first, near.last
        if loads and (min(loads) < 0 < case.high or case.low < 0 < max(loads)):
            lifting.add(case.group)
    return _Side(support, sense, reach, full, Spread(forces.cases, reduced), lifting)


def _sides(loaded: LoadedBeam) -> dict[tuple[int, int], _Side]:
    """Where the reduction may apply, by region and sense."""
    return {
        (index, sense): _side(loaded, index, support, sense, distance)
        for index, region in enumerate(loaded.regions)
        for support, sense in ((region.left, 1), (region.right, -1))
        if support is not None and (distance := reach_of_relief(loaded.beam, loaded.section, region, support))
    }


def _holds_down(loaded: LoadedBeam, side: _Side, factors: Factors) -> bool:
    """Whether the support may hold the beam down while shear near it has the sign of pressing on it.

    That takes an upward load nearby. Without one, a larger shear of the other sign is found, and is never reduced.
    """
    lifted = any(group in side.lifting for group, _ in factors)
    return lifted and loaded.forces.reactions[side.support].extreme(factors, -1) < 0


def _candidates(
    loaded: LoadedBeam, sides: dict[tuple[int, int], _Side], combination: Combination
) -> Iterator[tuple[float, _Side | Peak]]:
    """Only shear that presses the beam onto a support is reduced, so a support that holds it down gives no relief.

    Nor is there any with seismic load, which may be the pull of a hold-down and not a load on the top face.
    """
    factors = combination.factors
    sides = {} if LoadType.SEISMIC in dict(combination.base.factors) else sides
    for index, region in enumerate(loaded.regions):
        envelope = loaded.forces.envelope(Effect.SHEAR, index)
        for sense in (1, -1):
            side = sides.get((index, sense))
            if side is None or _holds_down(loaded, side, factors):
                peak = envelope.peak(factors, sense)
            else:
                # The hair's breadth lets the support win a tie with the shear at d, which is the same figure.
                yield side.reduced.extreme(factors, 1) + loaded.noise, side
                start, end = (side.reach, region.end) if sense > 0 else (region.start, side.reach)
                if end - start < 1e-6:
                    continue
                peak = envelope.peak(factors, sense, start, end)
            yield sense * peak.value, peak


def _reduced_shear(loaded: LoadedBeam, side: _Side, combination: Combination) -> Step:
    factor, cases = dict[str, float](combination.factors), loaded.forces.cases
    shares = zip(cases, side.reduced.pattern(1), side.full, strict=True)
    full = sum([factor.get(case.group, 0.0) * multiple * shear for case, multiple, shear in shares])
    left_out = full - max(side.reduced.extreme(combination.factors, 1), 0.0)
    at_support = Step("V_s", Term(full), POUND, "Shear at the support, from the solver")
    if relief(loaded.beam, loaded.section):
        return reduced_shear(at_support, left_out, loaded.beam.code)
    over_bearing = Step("V_near", Term(left_out), POUND, "Its part from the load over the bearing")
    return Step("V_face", at_support - over_bearing, POUND, "Shear at the face of the support")


def largest_shear(loaded: LoadedBeam, combination: Combination) -> float:
    envelopes = [loaded.forces.envelope(Effect.SHEAR, index) for index in range(len(loaded.regions))]
    most = max([sense * envelope.peak(combination.factors, sense).value for envelope in envelopes for sense in (1, -1)])
    return most / loaded.beam.pitch.slope_factor


def _unreduced(loaded: LoadedBeam, combination: Combination) -> list[Given]:
    if not relief(loaded.beam, loaded.section):
        return []
    shear = Step("V_max", Term(largest_shear(loaded, combination)), POUND, "Largest shear with no reduction")
    check = loaded.section.shear(shear, loaded.acting[combination])
    demand = check.demand
    if isinstance(demand, Step) and demand is not shear:
        name = f"{demand.name} with no reduction"
        demand = Step(f"{demand.symbol},full", demand.formula, demand.unit, name, demand.clause)
    return [Step("r_full", demand / check.capacity, RATIO, "Ratio with no reduction, for comparison")]


def rests_on_relief(loaded: LoadedBeam, findings: Sequence[BeamFinding]) -> bool:
    """Whether it would fail if loads near the supports counted in full."""
    if not relief(loaded.beam, loaded.section):
        return False
    in_full = ((Given("V", largest_shear(loaded, each.combination)), each.combination) for each in findings)
    return any(not loaded.section.shear(force, loaded.acting[combination]).ok for force, combination in in_full)


def shear(loaded: LoadedBeam) -> list[BeamFinding]:
    sides = _sides(loaded)
    findings = []
    for combination in loaded.combinations:
        _, worst = max(_candidates(loaded, sides, combination), key=lambda candidate: candidate[0])
        force: Given
        pattern: Callable[[], Sequence[float]]
        if isinstance(worst, _Side):
            force, pattern = _reduced_shear(loaded, worst, combination), partial(worst.reduced.pattern, 1)
            place = f"{'right' if worst.sense > 0 else 'left'} of support {worst.support + 1}"
            x = loaded.beam.supports[worst.support]
        else:
            force, pattern = Given("V", abs(worst.value), POUND, "Shear"), partial(loaded.forces.pattern, worst)
            place, x = region_name(loaded.regions[worst.region]), worst.x
        force = loaded.square_to_it(force)
        check = loaded.section.shear(force, loaded.acting[combination])
        findings.append(
            BeamFinding(check, combination, place, x, force, pattern, partial(_unreduced, loaded, combination))
        )
    return findings
