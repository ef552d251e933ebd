"""The wind on one stud or rafter, for its own effective area."""

from typing import NamedTuple

from beambook.calc.expression import Given, Step
from beambook.calc.rounding import FOOT, NONE
from beambook.document.blocks import listed
from beambook.inputs.geometry.pitch import Pitch
from beambook.inputs.problems import Refusal, quoted
from beambook.site_loads.building import RoofShape
from beambook.site_loads.wind import WindLoads
from beambook.standards.asce7 import cladding, wind


class Pressures(NamedTuple):
    """In psf at strength level, positive toward the surface. `on_overhang` is outward, and None for a wall."""

    zone: str
    inward: Step
    outward: Step
    on_overhang: Step | None


def velocity_pressure(loads: WindLoads) -> Step:
    return loads.velocity.pressure(loads.height, "h", is_cladding=True)


def edge_width(loads: WindLoads) -> Step:
    return cladding.edge_width(Given("B", loads.building.least_side, FOOT), loads.height)


def by_zone(loads: WindLoads, area: float, pitch: Pitch | None) -> dict[str, Pressures]:
    """`area` is in ft². `pitch` is that of a roof, or None for a wall."""
    edition, building, qh = loads.velocity.edition, loads.building, velocity_pressure(loads)
    chart = walls = cladding.on_walls(edition, area, building.roof.pitch.degrees)
    if pitch is not None:
        if round(pitch.degrees, 6) > cladding.STEEPEST:
            raise Refusal("The wind charts stop at a 12:12 roof. Type this load's `wind_down` and `wind_up` in psf.")
        is_hip, ratio = building.roof.shape is RoofShape.HIP, loads.height.value / building.least_side
        chart = cladding.on_roof(edition, area, pitch.degrees, is_hip, ratio)

    def pressure(external: Given) -> Step:
        return cladding.design_pressure(edition, qh, external, wind.internal_coefficient(edition))

    def in_zone(zone: str) -> Pressures:
        inward, outward = (
            Given("GC_p", value, NONE, "External pressure coefficient", chart.figure)
            for value in (chart.inward, chart.outward[zone])
        )
        overhang = None if pitch is None else pressure(cladding.on_overhang(edition, outward, walls.inward))
        return Pressures(zone, pressure(inward), pressure(outward), overhang)

    return {zone: in_zone(zone) for zone in chart.outward}


def pressures(loads: WindLoads, area: float, pitch: Pitch | None, zone: str = "") -> Pressures:
    """Gives those of the worst zone, unless one is named."""
    zones = by_zone(loads, area, pitch)
    if zone and zone not in zones:
        surface = "a wall" if pitch is None else f"this roof in {loads.velocity.edition}"
        raise Refusal(f"{quoted(zone)} is not a zone of {surface}, which has {listed(zones)}.", "zone")
    return zones[zone] if zone else min(zones.values(), key=lambda each: each.outward.value)
