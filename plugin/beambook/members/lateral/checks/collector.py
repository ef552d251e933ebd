"""The collector of one line and story: it gathers the diaphragm's shear, and drags it to the walls."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from beambook.calc.expression import Given, Step
from beambook.calc.rounding import NONE, POUND, fixed
from beambook.members.lateral.forces.spans import collector_forces
from beambook.members.lateral.model import Lateral
from beambook.members.lateral.walls import Method, Wall
from beambook.standards.sdpws import perforated
from beambook.standards.sdpws.capacity import Hazard
from beambook.statics.strips import Strip

_IRREGULAR = Given("C_irr", 1.25, NONE, "Increase for an irregular building", "ASCE 7, 12.3.3.4")


class Collector(NamedTuple):
    """`diagram` has the ASD force along the line, before any increase. `force` is the greatest, after it."""

    diagram: Sequence[tuple[float, float]]
    force: Step


def increase_on(hazard: Hazard, lateral: Lateral) -> Given | None:
    return _IRREGULAR if hazard is Hazard.SEISMIC and lateral.is_irregular else None


def along_the_walls(forces: Mapping[Wall, float]) -> Iterator[Strip]:
    """A perforated wall takes its shear at the piers that count, and any other along its whole length."""
    for wall, force in forces.items():
        is_perforated = wall.method is Method.PERFORATED
        parts = (
            [pier for pier in wall.piers if perforated.is_segment(pier.length, wall.height)]
            if is_perforated
            else [wall.along]
        )
        unit = force / sum(part.length for part in parts)
        yield from (Strip(*part, unit, unit) for part in parts)


def collector_of(
    delivered: Sequence[Strip], shares: Mapping[Wall, float], hazard: Hazard, lateral: Lateral
) -> Collector:
    """The walls take all that is `delivered`, in proportion to their `shares`."""
    scale = sum(strip.force for strip in delivered) / (sum(shares.values()) or 1)
    diagram = collector_forces(delivered, [strip.times(scale) for strip in along_the_walls(shares)])
    x, most = max(diagram, key=lambda point: round(abs(point[1]), 6))
    found = Given("F_x", round(abs(most), 6), POUND, f"Shear taken less shear delivered, at {fixed(x, 2)} ft")
    increase = increase_on(hazard, lateral)
    return Collector(diagram, Step("F", increase * found if increase else found, POUND, "Collector force"))
