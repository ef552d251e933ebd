"""The concrete under the post, in a plain pad and a reinforced one alike."""

from beambook.calc.check import Check
from beambook.calc.expression import Given, Term
from beambook.calc.rounding import INCH
from beambook.members.footing.checks.geometry import Geometry
from beambook.members.footing.checks.loading import FootingCase
from beambook.members.footing.pad import Pad
from beambook.sheets.findings import Finding
from beambook.standards.aci import sectional_strength as section


def bearing(pad: Pad, shape: Geometry, case: FootingCase, phi: Term, clause: str) -> Finding:
    letter = "n" if pad.base_plate else "c"
    first, second = Given(f"{letter}_B", pad.contact.width, INCH), Given(f"{letter}_L", pad.contact.length, INCH)
    confinement = section.confinement(
        section.spread_along(shape.width, first, shape.thickness, "B"),
        section.spread_along(shape.length, second, shape.thickness, "L"),
    )
    strength = section.bearing_strength(phi, shape.concrete, section.contact_area(first, second), confinement, clause)
    return Finding(Check(case.load, strength), case.combination)
