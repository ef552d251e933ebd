"""The joints on a beam's top: what each carried member presses on, and its own underside, over the true contact."""

import math
from collections.abc import Iterator

from beambook.calc.check import Check
from beambook.calc.expression import Step
from beambook.loads.model import Load
from beambook.materials.demands import BeamFinding
from beambook.materials.section import Requirement, Section
from beambook.members.beam.checks.loaded import LoadedBeam
from beambook.members.beam.model import Beam
from beambook.sheets import joints


def _joints(beam: Beam) -> Iterator[tuple[int, Load]]:
    return ((number, load) for number, load in enumerate(beam.loads, 1) if joints.bears_from_above(load))


def _past(beam: Beam, load: Load, length: float) -> float:
    """How far the beam runs past a contact.

    A member at the very end of a row has only half a load, so a row is inside.
    """
    if not load.is_point:
        return math.inf
    start, end = load.travel[:2] if load.travel else (load.start, load.end)
    left, right = beam.outer_bearings
    return round(min(start + left, beam.length + right - end) - length / 2, 6)


def joint_checks(beam: Beam, section: Section, load: Load, force: Step) -> Iterator[tuple[str, Check]]:
    """Yields the check of each face that has one, with the words for that face."""
    width = section.width.value
    if force.value <= 0:
        return
    contact = joints.on_the_carrier(load, width)
    if value := section.crushing_value(contact.along, _past(beam, load, contact.along)):
        yield "under", Check(contact.stress(force), *value)
    if underside := joints.underside_check(load, width, force):
        yield "the underside of", underside


def crushing(loaded: LoadedBeam, section: Section | None = None) -> list[BeamFinding]:
    """It does not depend on the beam's own forces, so another `section` may be put in."""
    return [
        BeamFinding(check, combination, f"{face} load {number}", load.start, force, loaded.in_full)
        for number, load in _joints(loaded.beam)
        for combination in loaded.rows
        for force in [joints.pressing(load.reaction, combination)]
        for face, check in joint_checks(loaded.beam, section or loaded.section, load, force)
    ]


def crushing_requirements(loaded: LoadedBeam) -> Iterator[Requirement]:
    top = joints.Contact(math.inf, loaded.section.width.value)
    for number, load in _joints(loaded.beam):
        yield from joints.joint_requirements(load, number, top, loaded.rows)
