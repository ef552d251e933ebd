"""The checks at service load: the pressure on the soil, and the weight that holds the pad down."""

from beambook.calc.check import Check
from beambook.calc.expression import Given, Step, Term
from beambook.calc.rounding import INCH, PCF, POUND, PSF
from beambook.members.footing.checks.geometry import Geometry
from beambook.members.footing.checks.loading import FootingLoading, heaviest
from beambook.members.footing.pad import Pad
from beambook.sheets.findings import Finding
from beambook.standards.aci import foundations

CONCRETE_WEIGHT = Given("γ_c", 150, PCF, "Weight of concrete")
SOIL_WEIGHT = Given("γ_s", 110, PCF, "Weight of soil")
LEAST_WIDTH = Given("B_min", 12, INCH, "Least width", "IBC 1809.4")


def own_pressure(pad: Pad, shape: Geometry) -> Step:
    weight = CONCRETE_WEIGHT * shape.thickness
    if pad.soil_cover:
        return Step("q_w", (weight + SOIL_WEIGHT * _cover(pad)) / 12, PSF, "Weight of the pad and its cover")
    return Step("q_w", weight / 12, PSF, "Weight of the pad")


def pressure(pad: Pad, shape: Geometry, loading: FootingLoading) -> Finding:
    case = heaviest(loading.service)
    demand = foundations.soil_pressure(case.load, shape.width, shape.length, own_pressure(pad, shape))
    return Finding(Check(demand, Given("q_a", pad.soil, PSF, "Allowable pressure")), case.combination)


def own_weight(shape: Geometry) -> Step:
    weight = CONCRETE_WEIGHT * shape.width * shape.length * shape.thickness / 1728
    return Step("W_c", weight, POUND, "Weight of the pad")


def ballast(pad: Pad, shape: Geometry) -> Term:
    """The pad, and the soil straight above it. Friction and any slab are left out."""
    area, concrete = shape.width * shape.length, own_weight(shape)
    if not pad.soil_cover:
        return concrete
    post = Given("p_B", pad.post.width, INCH) * Given("p_L", pad.post.length, INCH)
    return concrete + Step("W_s", SOIL_WEIGHT * (area - post) * _cover(pad) / 1728, POUND, "Weight of the soil on it")


def uplift(pad: Pad, shape: Geometry, loading: FootingLoading) -> Finding:
    dead = loading.steady + ballast(pad, shape)
    lift = max(loading.lifts, key=lambda lift: lift.pull.value / lift.dead_factor)
    holding = dead if lift.dead_factor == 1 else lift.dead_factor * dead
    check = Check(lift.pull, Step("R_a", holding, POUND, "Weight that holds it down", "ASCE 7 2.4.1"))
    return Finding(check, lift.combination)


def width(shape: Geometry) -> Finding:
    return Finding(Check(LEAST_WIDTH, min(shape.width, shape.length, key=lambda side: side.value)))


def _cover(pad: Pad) -> Given:
    return Given("h_s", pad.soil_cover, INCH, "Depth of soil on top")
