"""Fixes under the loads on a beam: a steel plate where one crushes, and stiffeners in a steel web."""

import math
from collections.abc import Iterator
from dataclasses import replace

from beambook.calc.dimensions import inches
from beambook.document.blocks import listed
from beambook.inputs.editing import Edit
from beambook.loads.model import Load
from beambook.members.beam.checks.crushing import joint_checks
from beambook.members.beam.checks.result import BeamResult
from beambook.sheets import joints
from beambook.sheets.fixes.change import Change

_LONGEST_PLATE = 24  # in


def _passes(result: BeamResult, load: Load) -> bool:
    forces = (joints.pressing(load.reaction, combination) for combination in result.loaded.rows)
    checks = (check for force in forces for _, check in joint_checks(result.beam, result.section, load, force))
    return all(check.value <= result.beam.auto.max_ratio for check in checks)


def _least_plate(result: BeamResult, load: Load) -> tuple[float, float] | None:
    """It is as wide as the beam, or as what stands on it if that is wider, and grows in length by whole inches."""
    seat = joints.standing(replace(load, bearing_plate=(1, 1)), result.section.width.value)
    across = math.ceil(4 * max(seat.across, result.section.width.value)) / 4
    plates = ((float(along), across) for along in range(math.ceil(max(across, seat.along)), _LONGEST_PLATE + 1))
    return next((plate for plate in plates if _passes(result, replace(load, bearing_plate=plate))), None)


def bearing_plates(result: BeamResult) -> Iterator[Change]:
    """Yields one change for all the joints that fail, unless one is of a close row or is beyond any plate."""
    loads = enumerate(result.beam.loads, 1)
    failing = [(number, load) for number, load in loads if joints.bears_from_above(load) and not _passes(result, load)]
    told, edits = [], []
    for number, load in failing:
        if not load.is_point or not (plate := _least_plate(result, load)):
            return
        told.append(f"load {number} on a steel plate of {joints.sides_of(plate)} in")
        edits.append(Edit(("loads", load.entry, "bearing_plate"), "x".join(map(inches, sorted(plate)))))
    yield Change(f"stand {listed(told)}", tuple(edits))


def failing_under_loads(result: BeamResult) -> set[float]:
    """Gives the places of the point loads under which a web fails for want of stiffeners."""
    names = result.section.under_loads.keys() & result.section.at_supports.keys()
    findings = (finding for name in names for finding in result.findings(name))
    return {
        each.x for each in findings if each.ratio > result.beam.auto.max_ratio and each.place.startswith("the load")
    }


def stiffeners(result: BeamResult) -> Iterator[Change]:
    places = failing_under_loads(result)
    loads = [(n, load) for n, load in enumerate(result.beam.loads, 1) if load.is_point and load.start in places]
    if loads:
        edits = tuple(Edit(("loads", load.entry, "stiffeners"), "true") for _, load in loads)
        yield Change(f"add web stiffeners under {listed(f'load {number}' for number, _ in loads)}", edits)
