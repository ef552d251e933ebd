"""Sharing a line's shear among the walls of one story, by their capacities, and checking their sheathing."""

from collections.abc import Sequence
from typing import NamedTuple

from beambook.calc.check import Check
from beambook.calc.expression import Given, Step, Term, total
from beambook.calc.rounding import FOOT, PLF, POUND
from beambook.inputs.problems import Refusal
from beambook.materials.sheathing.walls import SheathedWall
from beambook.members.lateral.forces.levels import to_allowable
from beambook.members.lateral.model import Lateral
from beambook.members.lateral.walls import Method, Wall
from beambook.standards.sdpws import force_transfer, perforated, shear_walls
from beambook.standards.sdpws.capacity import Hazard, SdpwsEdition
from beambook.standards.sdpws.force_transfer import TransferForces


class WallShear(NamedTuple):
    """`force` is the wall's share at strength level, and `allowable` the same as ASD takes it.

    `at_the_plate` is the ASD unit shear along its foot, and `strap` the greatest force at the corner of an opening.
    """

    force: Step
    allowable: Step
    check: Check
    at_the_plate: Given
    strap: Step | None = None


class Perforated(NamedTuple):
    factor: Step
    segments: Step


def length_of(wall: Wall) -> Given:
    return Given("b", wall.along.length, FOOT, "Length of the wall")


def height_of(wall: Wall) -> Given:
    return Given("h", wall.height, FOOT, "Height of the wall")


def piers_of(wall: Wall) -> list[Given]:
    return [Given(f"L_{n}", pier.length, FOOT, f"Pier {n}") for n, pier in enumerate(wall.piers, 1)]


def perforated_of(wall: Wall, edition: SdpwsEdition) -> Perforated:
    height, piers = height_of(wall), piers_of(wall)
    sides = [
        (Given(f"b_o{n}", each.along.length, FOOT), Given(f"h_o{n}", each.height, FOOT))
        for n, each in enumerate(wall.openings, 1)
    ]
    factor = perforated.capacity_factor(length_of(wall), height, piers, perforated.opening_area(sides, height), edition)
    return Perforated(factor, perforated.segment_lengths(piers, height, edition))


def transfer_forces_of(wall: Wall, shear: Term) -> TransferForces:
    widths = [Given(f"L_o{n}", each.along.length, FOOT) for n, each in enumerate(wall.openings, 1)]
    return force_transfer.transfer_forces(shear, length_of(wall), height_of(wall), piers_of(wall), widths, _band(wall))


def _band(wall: Wall) -> Given:
    return Given("h_o", wall.band.length, FOOT, "Height of the openings")


def _worst_zone(wall: Wall, forces: TransferForces) -> tuple[Step, Step | None]:
    """Gives the unit shear that needs the most nailing, and the factor on the capacity there."""
    factors = [force_transfer.pier_factor(_band(wall), pier) for pier in piers_of(wall)]
    zones = [(forces.over_openings, None), *zip((*forces.piers, *forces.corners), factors * 2, strict=True)]
    return max(zones, key=lambda zone: abs(zone[0].value) / (zone[1].value if zone[1] else 1))


def _aspect_factor(wall: Wall, is_alone: bool, edition: SdpwsEdition) -> Step | None:
    if wall.height <= shear_walls.FULL_STRENGTH_ASPECT * wall.along.length:
        return None
    clause = shear_walls.aspect_ratio_factor if is_alone else shear_walls.sharing_factor
    return clause(height_of(wall), length_of(wall), edition)


def _effective_length(wall: Wall, number: int, edition: SdpwsEdition) -> Step:
    """Gives the length of a stout, solid wall that is as strong."""
    formula: Term = length_of(wall)
    if wall.method is Method.PERFORATED:
        factor, segments = perforated_of(wall, edition)
        formula = factor * segments
    elif wall.method is Method.FORCE_TRANSFER:
        unit, reduction = _worst_zone(wall, transfer_forces_of(wall, Term(1)))
        formula = Term((reduction.value if reduction else 1) / abs(unit.value))
    elif reduction := _aspect_factor(wall, False, edition):
        formula *= reduction
    return Step(f"b_e{number}", formula, FOOT, f"Effective length of wall {number}")


def panel_capacity(wall: Wall, hazard: Hazard) -> Given:
    panel = wall.panel
    if panel is None or (value := panel.figure(hazard) or panel.figure("shear")) is None:
        raise Refusal(f"The panel `{wall.panel_name}` has no `{hazard}` capacity. Add it under `hardware`.", "lines")
    return Given("V_all", value, POUND, f"Allowable shear of {panel.name}, {hazard}", panel.source)


def shears_in(
    walls: Sequence[Wall], sheathed: SheathedWall, hazard: Hazard, shear: Term, lateral: Lateral
) -> list[WallShear]:
    """`shear` is the line's, at strength level."""
    edition = lateral.edition
    values = [sheathed.allowable(hazard, wall.method is Method.PERFORATED) for wall in walls]
    shares: list[Step] = []
    is_alike = len({value.value for value in values}) == 1 and not any(wall.panel for wall in walls)
    for number, (wall, value) in enumerate(zip(walls, values, strict=True), 1) if walls[1:] else ():
        if is_alike:
            shares.append(_effective_length(wall, number, edition))
        else:
            strength = panel_capacity(wall, hazard) if wall.panel else value * _effective_length(wall, number, edition)
            shares.append(Step(f"R_{number}", strength, POUND, f"Capacity of wall {number}"))
    found = []
    for index, (wall, value) in enumerate(zip(walls, values, strict=True)):
        stated = [
            each if n == index else Given(each.symbol, each.value, each.unit, each.name)
            for n, each in enumerate(shares)
        ]
        share = shear * shares[index] / total(stated) if shares else shear
        force = Step("V_i", share, POUND, "Shear in the wall", edition.clause("4.3.3.4", "4.3.5.5") if shares else "")
        allowable = Step("V_ASD", to_allowable(lateral, hazard, force), POUND, "Design shear", "ASCE 7, 2.4")
        found.append(WallShear(force, allowable, *_checked(wall, allowable, value, hazard, not shares, edition)))
    return found


def _checked(
    wall: Wall, shear: Step, value: Step, hazard: Hazard, is_alone: bool, edition: SdpwsEdition
) -> tuple[Check, Given, Step | None]:
    def reduced(factor: Step | None) -> Step:
        return Step("v_all'", value * factor, PLF, "Allowable unit shear of a slender wall") if factor else value

    unit = shear_walls.unit_shear(shear, length_of(wall))
    if wall.method is Method.PANEL:
        capacity = Step("v_all", panel_capacity(wall, hazard) / length_of(wall), PLF, "Allowable unit shear")
        return Check(unit, capacity), unit, None
    if wall.method is Method.PERFORATED:
        greatest = perforated.greatest_unit_shear(shear, *perforated_of(wall, edition))
        return Check(greatest, value), greatest, None
    if wall.method is Method.FORCE_TRANSFER:
        forces = transfer_forces_of(wall, shear)
        zone, factor = _worst_zone(wall, forces)
        demand = zone if zone.value >= 0 else Step("v", abs(zone), PLF, "Unit shear")
        return Check(demand, reduced(factor)), unit, max(forces.straps, key=lambda strap: strap.value)
    factor = _aspect_factor(wall, is_alone, edition)
    return Check(unit, reduced(factor), (factor,) if factor else ()), unit, None
