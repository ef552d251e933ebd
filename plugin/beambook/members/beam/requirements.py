"""What a beam's OK rests on, for the plans to show."""

from collections.abc import Iterator
from itertools import chain

from beambook.calc.dimensions import inches
from beambook.calc.rounding import fixed
from beambook.document.blocks import listed
from beambook.materials.section import Requirement
from beambook.materials.wood.plate import Plate
from beambook.members.beam.checks.bearing import point_loads
from beambook.members.beam.checks.bracing import bracing_requirements
from beambook.members.beam.checks.crushing import crushing_requirements
from beambook.members.beam.checks.result import PLATE, SHEAR, BeamResult
from beambook.members.beam.checks.shear import rests_on_relief
from beambook.members.beam.reading.likely_slips import is_a_stringer
from beambook.members.beam.support_requirements import support_requirements

_LEAST_HOLD_DOWN = 10  # lb: any nail holds less than this
_LEAST_BEARING = 1.5  # in: what the building code asks of any bearing
_SOFTEST = 335  # psi: Fc⊥ of Spruce-Pine-Fir (South), the least of the usual plates


def requirements(result: BeamResult) -> Iterator[Requirement]:
    yield from bracing_requirements(result.loaded, result.bracing)
    forces = chain(result.reactions, point_loads(result.loaded, result.bracing))
    yield from result.section.requirements(result.findings, forces)
    yield from _bearings(result)
    yield from crushing_requirements(result.loaded)
    if is_a_stringer(result.beam):
        yield Requirement("Leave it uncut, with the treads on cleats or angles.", "uncut")
    yield from support_requirements(result)
    yield from hold_downs(result)
    if rests_on_relief(result.loaded, result.findings(SHEAR)):
        text = "Load it on its top and bear it on its bottom. With members hung on its side, it fails in shear."
        yield Requirement(text, "top-loaded")
    if result.section.is_repetitive and result.section.plies < 3:
        text = "Use it as one of three or more members, at most 24 in apart and joined by sheathing or decking."
        yield Requirement(text, "")


def _bearings(result: BeamResult) -> Iterator[Requirement]:
    """Only the bearings that the least allowed length, or a plate of the softest wood, would not do for."""
    beam = result.beam
    alike: dict[tuple[float, Plate | None], list[int]] = {}
    for number, seat in enumerate(beam.seats, 1):
        findings, length = [] if seat.hanger else result.at_support(number - 1), seat.length
        on_plate = (finding.check.demand.value for finding in result.findings(PLATE) if finding in findings)
        if any(finding.ratio * length > _LEAST_BEARING for finding in findings) or max(on_plate, default=0) > _SOFTEST:
            alike.setdefault((length, seat.plate), []).append(number)
    for (length, wood), numbers in alike.items():
        plate = f", on {wood.name or f'wood of {wood.fc_perp:g} psi'} or better" if wood else ""
        where = f"support{'s' * (len(numbers) > 1)} {listed(numbers)}"
        brief = f"{inches(length)} in bearing" + (
            "" if len(numbers) == len(beam.supports) else f" at {listed(f'R{n}' for n in numbers)}"
        )
        yield Requirement(f"Give it {inches(length)} in of bearing across its full width at {where}{plate}.", brief)


def hold_downs(result: BeamResult) -> Iterator[Requirement]:
    for number, support in enumerate(result.supports, 1):
        if -support.least >= _LEAST_HOLD_DOWN:
            text = f"Uplift at support {number}: it needs a hold-down for {fixed(-support.least, 1)} lb."
            yield Requirement(text, f"hold down R{number}, {fixed(-support.least)} lb")
