"""The web and the flange of a rolled shape under one concentrated force: a reaction, or a point load."""

from bisect import bisect_left
from collections.abc import Callable
from functools import partial

from beambook.calc.check import Check
from beambook.calc.expression import Given, Step, Term
from beambook.calc.rounding import INCH, POUND
from beambook.materials.demands import BeamFinding, Force
from beambook.materials.steel.beam.bracing import unbraced_at
from beambook.materials.steel.section import SteelSection
from beambook.standards.aisc import f_flexure, j_concentrated
from beambook.standards.aisc.b_design import allowable_strength
from beambook.statics.curves import Effect

_HAIR = 1e-6  # in
_LONGEST_BEARING = 10_000  # in: where the search for a length gives up


def _bearing(force: Force) -> Step:
    name = "Bearing length" if force.is_reaction else "Bearing length of a point load, taken as nothing"
    return Step("ℓ_b", Term(force.length), INCH, name, "J10")


def _finding(force: Force, nominal: Step, safety: Given) -> BeamFinding:
    allowable = allowable_strength("R_c", nominal, safety, "Allowable force")
    return force.finding(Check(force.given, allowable, (safety,)))


def _on_bearing(s: SteelSection, force: Force, nominal: Callable[[Term], Step], safety: Given) -> BeamFinding:
    """`nominal` gives the strength on a length of bearing.

    A reaction's finding tells the least length that would do, but never less than k.
    """

    def passes(sixteenths: int) -> bool:
        return force.given.value <= nominal(Term(sixteenths / 16)).value / safety.value

    def needed() -> list[Given]:
        least = bisect_left(range(16 * _LONGEST_BEARING), True, key=passes) / 16
        return [Given("ℓ_req", max(least, s.k.value), INCH, "Bearing length needed")]

    finding = _finding(force, nominal(_bearing(force)), safety)
    return finding._replace(asides=needed) if force.is_reaction else finding


def yielding(s: SteelSection, force: Force) -> BeamFinding | None:
    if force.is_stiffened:
        return None
    nominal = partial(j_concentrated.web_yielding, s.f_y, s.t, s.k, d=s.depth, from_end=force.past)
    return _on_bearing(s, force, nominal, j_concentrated.YIELDING_SAFETY)


def crippling(s: SteelSection, force: Force) -> BeamFinding | None:
    if force.is_stiffened:
        return None
    nominal = partial(j_concentrated.web_crippling, s.f_y, s.t, s.t_f, d=s.depth, from_end=force.past)
    return _on_bearing(s, force, nominal, j_concentrated.CRIPPLING_SAFETY)


def buckling(s: SteelSection, force: Force) -> BeamFinding | None:
    """The web is a column between a support and the point loads within d of its center."""
    if force.is_stiffened or (pressing := force.on_top(s.depth.value)) <= 0:
        return None
    load = Step("P", Term(pressing), POUND, "Point load within d of the support", "J10.5")
    nominal = j_concentrated.web_buckling(s.f_y, s.t, s.h, s.depth, from_end=force.past + force.length / 2)
    return _finding(force._replace(given=load), nominal, j_concentrated.BUCKLING_SAFETY)


def sidesway(s: SteelSection, restrained: bool, force: Force) -> BeamFinding | None:
    """`restrained` says that the loaded flange cannot rotate. A support holds both flanges.

    Stiffeners help only where that flange cannot rotate.
    """
    if restrained and force.is_stiffened:
        return None
    x = force.x
    index, region = next((i, region) for i, region in enumerate(force.analysis.regions) if x <= region.end)
    is_supported = (x == region.start and region.left is not None) or (x == region.end and region.right is not None)
    if is_supported or not (unbraced := unbraced_at(x, region, force.bracing, force.angle)):
        return None
    moments = force.analysis.envelope(Effect.MOMENT, index)
    most = max(abs(moments.peak(force.combination.factors, sense, x - _HAIR, x + _HAIR).value) for sense in (1, -1))
    ratio = j_concentrated.sidesway_ratio(s.h, s.t, unbraced, s.width)
    clause = j_concentrated.sidesway_with_flange_held if restrained else j_concentrated.sidesway_with_flange_free
    nominal = clause(j_concentrated.sidesway_constant(most, s.f_y, s.x.elastic), s.t, s.t_f, s.h, ratio)
    return _finding(force, nominal, j_concentrated.SIDESWAY_SAFETY) if nominal else None


def flange_bending(s: SteelSection, force: Force) -> BeamFinding | None:
    """The check of a wood plate takes an even pressure over the whole flange, which the flange must then spread."""
    if not (force.seat and force.seat.plate):
        return None
    n = j_concentrated.flange_projection(s.width, s.k, s.kind.is_channel)
    return _on_bearing(s, force, partial(j_concentrated.flange_bending, s.f_y, s.t_f, s.width, n=n), f_flexure.SAFETY)


def bearing_length(s: SteelSection, force: Force) -> BeamFinding | None:
    """J10.2 wants an end bearing no shorter than k. That measures no load, so it is reported only where it fails."""
    return force.finding(Check(s.k, _bearing(force))) if force.is_end and force.length < s.k.value else None
