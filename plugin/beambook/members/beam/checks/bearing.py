"""The forces that press on a beam at its supports and under its point loads, and the plate beneath it."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial

from beambook.calc.check import Check
from beambook.calc.dimensions import feet_and_inches
from beambook.calc.expression import Given
from beambook.calc.rounding import INCH, POUND
from beambook.materials.demands import BeamFinding, Edge, Force
from beambook.materials.seat import Seat
from beambook.materials.section import Section
from beambook.members.beam.checks.loaded import LoadedBeam
from beambook.members.beam.model import Beam
from beambook.standards.asce7.combinations import Combination
from beambook.standards.nds.bearing import bearing_stress
from beambook.statics.superposition import Spread


def reactions(loaded: LoadedBeam, bracing: Mapping[int, Edge]) -> Iterator[Force]:
    beam = loaded.beam
    for support, (x, spread) in enumerate(zip(beam.supports, loaded.forces.reactions, strict=True)):
        yield from _forces(loaded, spread, x, beam.seats[support], f"support {support + 1}", bracing)


def point_loads(loaded: LoadedBeam, bracing: Mapping[int, Edge]) -> Iterator[Force]:
    cases, loads = loaded.loading.cases, loaded.beam.loads
    fixed = {load.start for load in loads if load.is_point and not load.travel}
    moving = {x for stop in loaded.loading.stops for _, places in stop.places for x in places}
    for x in sorted(fixed | moving):
        spread = Spread(cases, [sum(point.force for point in case.points if point.at == x) for case in cases])
        forces = _forces(loaded, spread, x, None, f"the load at {feet_and_inches(x)}", bracing)
        yield from (force for force in forces if x in fixed or force.given.value)


def _is_stiffened(beam: Beam, x: float) -> bool:
    """Stiffeners at one place serve both the load and the support that may be there."""
    at_a_support = x in beam.supports and beam.seats[beam.supports.index(x)].stiffeners
    return bool(at_a_support) or any(load.has_stiffeners and load.start == x for load in beam.loads)


def _on_top(loaded: LoadedBeam, x: float, combination: Combination, reach: float) -> float:
    """Gives the most that the point loads within `reach` of `x` press on the top. Hung loads do not."""
    loads, cases = loaded.beam.loads, loaded.loading.cases
    places = {load.start for load in loads if load.is_point and not load.hung and not load.travel}
    places |= {at for stop in loaded.loading.stops for n, some in stop.places if not loads[n - 1].hung for at in some}
    near = {at for at in places if abs(at - x) <= reach}
    if not near:
        return 0.0
    forces = [sum(point.force for point in case.points if point.at in near) for case in cases]
    return Spread(cases, forces).extreme(combination.factors, 1)


def _forces(
    loaded: LoadedBeam, spread: Spread, x: float, seat: Seat | None, place: str, bracing: Mapping[int, Edge]
) -> Iterator[Force]:
    beam, pattern = loaded.beam, partial(spread.pattern, 1)
    length = seat.length if seat else 0.0
    left, right = beam.outer_bearings
    past = round(min(x + left, beam.length + right - x) - (seat.half if seat else 0.0), 6)
    symbol, name = ("R", "Reaction") if length else ("P", "Point load")
    is_end = x in (0, beam.length) and x in beam.supports
    is_stiffened = _is_stiffened(beam, x)
    for combination, acting in loaded.acting.items():
        given = Given(symbol, max(spread.extreme(combination.factors, 1), 0.0), POUND, name)
        yield Force(
            given,
            combination,
            acting,
            place,
            x,
            pattern,
            length,
            past,
            is_end,
            bracing,
            loaded.forces,
            seat,
            beam.angle,
            is_stiffened,
            partial(_on_top, loaded, x, combination),
        )


def plate(beam: Beam, section: Section, forces: Sequence[Force]) -> list[BeamFinding]:
    """The wood under each bearing, in the beam's service."""
    plates = {seat.plate for seat in beam.seats if seat.plate}
    capacities = {plate: plate.capacity(beam.material.service) for plate in plates}
    findings = []
    for force in map(section.carried, forces):
        if force.seat and force.seat.plate:
            stress = bearing_stress(force.given, section.width, Given("ℓ_b", force.length, INCH))
            findings.append(force.finding(Check(stress, *capacities[force.seat.plate])))
    return findings
