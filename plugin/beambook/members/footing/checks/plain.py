"""The strength of a pad as plain concrete: ACI 318, chapter 14."""

from collections.abc import Iterator

from beambook.calc.check import Check
from beambook.calc.expression import Step
from beambook.members.footing.checks.bearing import bearing
from beambook.members.footing.checks.findings import CheckName, NamedFinding
from beambook.members.footing.checks.geometry import Cantilever, Geometry
from beambook.members.footing.checks.loading import FootingCase
from beambook.members.footing.pad import Pad
from beambook.sheets.findings import Finding
from beambook.standards.aci import foundations, plain_concrete
from beambook.standards.aci.reduction_factors import PLAIN


def findings(pad: Pad, shape: Geometry, case: FootingCase) -> Iterator[NamedFinding]:
    """The effective thickness also places the shear sections, which is the safer reading of 14.4.3."""
    fc, h, pressure = shape.concrete, plain_concrete.effective_thickness(shape.thickness), shape.pressure(case.load)
    for part in shape.unlike_cantilevers:
        yield CheckName.BENDING, Finding(_bending(shape, part, pressure, h), case.combination, shape.where(part))
        shear = foundations.one_way_shear(pressure, part.across, part.projection, h)
        strength = plain_concrete.one_way_shear_strength(PLAIN, fc, part.across, h)
        yield CheckName.SHEAR, Finding(Check(shear, strength), case.combination, shape.where(part))

    perimeter = shape.perimeter(h)
    strength = plain_concrete.two_way_shear_strength(PLAIN, fc, perimeter.beta, perimeter.length, h)
    yield CheckName.PUNCHING, Finding(Check(shape.punching_shear(pressure, perimeter), strength), case.combination)
    yield CheckName.BEARING, bearing(pad, shape, case, PLAIN, "Table 14.5.6.1")


def top_face(shape: Geometry, lift: FootingCase) -> Finding:
    """A pad that hangs from its post has tension on top, where there are no bars.

    Its one-way shear ratio would be less than a third of this one.
    """
    part = max(shape.cantilevers, key=lambda part: part.projection.value)
    check = _bending(shape, part, shape.pressure(lift.load), plain_concrete.effective_thickness(shape.thickness))
    return Finding(check, lift.combination, "top face")


def thickness(shape: Geometry) -> Finding:
    """A pad that is thinner than this has no room for bars that count either."""
    projection = max(part.projection.value for part in shape.cantilevers)
    is_thin = shape.thickness.value < plain_concrete.LEAST_THICKNESS.value
    is_stubby = is_thin and projection <= shape.thickness.value
    return Finding(
        Check(plain_concrete.LEAST_UNDER_A_HOUSE if is_stubby else plain_concrete.LEAST_THICKNESS, shape.thickness)
    )


def _bending(shape: Geometry, part: Cantilever, pressure: Step, h: Step) -> Check:
    strength = plain_concrete.moment_strength(PLAIN, shape.concrete, plain_concrete.section_modulus(part.across, h))
    return Check(foundations.moment(pressure, part.across, part.projection), strength)
