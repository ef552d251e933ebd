"""The drift of a shear wall under seismic load at strength level, with ρ of 1."""

import math

from beambook.calc.check import Check
from beambook.calc.expression import Given, Step, Term, total
from beambook.calc.rounding import FOOT, INCH, POUND, PSI
from beambook.inputs.problems import Refusal
from beambook.materials.hardware.holdowns import Place
from beambook.materials.sheathing.walls import SheathedWall
from beambook.members.lateral.checks.anchorage import Anchorage, allowable_pull
from beambook.members.lateral.checks.ends import EndForces
from beambook.members.lateral.checks.shear import (
    WallShear,
    height_of,
    length_of,
    panel_capacity,
    perforated_of,
    piers_of,
    transfer_forces_of,
)
from beambook.members.lateral.model import Lateral
from beambook.members.lateral.walls import Construction, Method, Wall
from beambook.site_loads.seismic import Earthquake
from beambook.standards.asce7 import seismic
from beambook.standards.asce7.load_types import LoadType
from beambook.standards.sdpws import force_transfer, perforated, shear_walls
from beambook.standards.sdpws.capacity import Hazard

_STEEL = Given("E_s", 29_000_000, PSI)
_ROD_THROUGH_A_FLOOR = Given("L_rod", 36, INCH, "Length of a rod through a floor")
_THREADED = 0.72  # of a rod's area, at the least


def arm_of(wall: Wall, offsets: tuple[Given, Given]) -> Step:
    return shear_walls.moment_arm(length_of(wall), *offsets)


def panel_drift(wall: Wall, shear: WallShear, quake: Earthquake, lateral: Lateral) -> Check | None:
    """None if the office's list gives the panel no deflection."""
    if wall.panel is None or (listed := wall.panel.figure("deflection")) is None:
        return None
    at_allowable = Given("δ_all", listed, INCH, "Deflection at the allowable shear", wall.panel.source)
    elastic = Step(
        "δ_sw", at_allowable * shear.force / panel_capacity(wall, Hazard.SEISMIC), INCH, "Deflection of the panel"
    )
    return Check(seismic.story_drift(elastic, quake.cd), seismic.allowable_drift(lateral.drift_limit, height_of(wall)))


def wall_drift(
    wall: Wall,
    shear: WallShear,
    sheathed: SheathedWall,
    held: Anchorage,
    built: Construction,
    quake: Earthquake,
    lateral: Lateral,
) -> Check:
    """Raises a Refusal if it is not known how far the hold-down stretches."""
    height, post = height_of(wall), held.post
    stiffness = Step("EA", Given("E", post.reference.e, PSI) * post.area, POUND, "Stiffness of an end post")
    tension = max((_pull(end, quake) for end in held.ends), key=lambda pull: pull.value)
    push = max(end.couples[Hazard.SEISMIC].value + _dead(end)[1] for end in held.ends)
    crushing = shear_walls.crushing(
        Given("C_u", push, POUND, "Push at the end, with the dead load") / post.area, held.plate
    )

    def anchorage(pull: Term) -> Step:
        return Step("Δ_a", total([*_stretch(pull, held, built, lateral), crushing]), INCH, "Movement of the anchorage")

    length: Term = length_of(wall)
    arm: Term = arm_of(wall, held.offsets)
    if wall.method is Method.FORCE_TRANSFER:
        above_sill = Given("h_s", wall.height - wall.band.start, FOOT, "Height above the sill")
        in_piers = transfer_forces_of(wall, shear.force).piers
        elastic = force_transfer.wall_deflection(
            in_piers,
            piers_of(wall),
            height,
            above_sill,
            (stiffness, sheathed.stiffness),
            lambda pull: anchorage(pull).formula,
        )
    else:
        unit: Term = shear_walls.unit_shear(shear.force, length)
        if wall.method is Method.PERFORATED:
            factor, length = perforated_of(wall, lateral.edition)
            unit, arm = perforated.greatest_unit_shear(shear.force, factor, length), length
        unit = unit / sheathed.unblocked_factor if sheathed.unblocked_factor else unit
        elastic = shear_walls.wall_deflection(
            shear_walls.bending_deflection(unit, height, length, stiffness),
            shear_walls.shear_deflection(unit, height, sheathed.stiffness),
            shear_walls.rocking_deflection(height, anchorage(tension), arm),
        )
    slack = Given("Δ_s", built.shrinkage, INCH, "Shrinkage and slack")
    loose = (
        Step("δ_0", height * slack / arm, INCH, "Sway from shrinkage and slack")
        if built.shrinkage and held.device
        else None
    )
    return Check(seismic.story_drift(elastic, quake.cd, loose), seismic.allowable_drift(lateral.drift_limit, height))


def _dead(end: EndForces) -> tuple[float, float]:
    return end.vertical.get(LoadType.DEAD, (0.0, 0.0))


def _pull(end: EndForces, quake: Earthquake) -> Given:
    pull = end.couples[Hazard.SEISMIC].value - (0.9 - 0.2 * quake.sds.value) * _dead(end)[0]
    return Given("T_u", max(pull, 0.0), POUND, "Pull at the end, less (0.9 − 0.2 SDS) of the dead load")


def _stretch(pull: Term, held: Anchorage, built: Construction, lateral: Lateral) -> list[Term]:
    """A rod through a floor has a hold-down at each end."""
    device = held.device
    if device is None or not pull.value:
        return []
    if (listed := device.deflection or built.elongation) is None:
        raise Refusal(
            f"the catalog has no deflection for the {device.name}, which the drift needs. Give it from the maker's "
            "data, like `elongation: 0.1 in`, or write `holdown: auto`."
        )
    at_allowable = Given("Δ_cat", listed, INCH, f"Deflection of the {device.name} at its allowable load")
    own = shear_walls.device_elongation(pull, allowable_pull(device, Hazard.SEISMIC, lateral), at_allowable)
    if not device.has_rod or held.place is Place.CONCRETE:
        return [own]
    area = Given("A_rod", _THREADED * math.pi / 4 * (device.anchor or 0.5) ** 2)
    rod = Step("Δ_rod", pull * _ROD_THROUGH_A_FLOOR / (area * _STEEL), INCH, "Stretch of the rod")
    return [2 * own if held.place is Place.WALL else own, rod]
