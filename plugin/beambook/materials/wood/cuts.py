"""The checks of a notch or a birdsmouth in solid wood."""

from typing import NamedTuple

from beambook.calc.check import Check
from beambook.calc.expression import Given, Step, Term
from beambook.calc.rounding import INCH
from beambook.materials.demands import BeamFinding, Moment
from beambook.materials.section import Section
from beambook.materials.wood.section import WoodSection
from beambook.standards.asce7.load_types import Acting
from beambook.standards.nds import bending, notches
from beambook.standards.nds.design_values import adjusted


class Cut(NamedTuple):
    """Lengths are along the member: `length` from its end, `past_face` from the support's inner face.

    `tail` is the overhang beyond the bearing's outer face, on plan, or None at an end.
    """

    on_top: bool
    depth: Given
    length: float | None
    past_face: float
    tail: float | None
    is_sloped: bool


class CutSection:
    def __init__(self, section: Section, cut: Cut) -> None:
        if not isinstance(section, WoodSection):
            raise TypeError("only a family with `notch` among its `seat_keys` may be cut")
        self._section = section
        self._cut = cut
        self._left = notches.depth_left(section.depth, cut.depth)
        self.is_severed = self._left.value < 0.01

    def depth(self, lifts: bool, tail_lifts: bool) -> Check:
        """A support that holds the member down puts a cut on top in tension. A lifted tail does so to the bottom."""
        cut, section = self._cut, self._section
        beyond = notches.beyond(cut.tail, cut.is_sloped, self._left.value)
        limit = section.deepest_cut(lifts or not cut.on_top, beyond)
        in_tension = tail_lifts and beyond is notches.Beyond.OVERHANG
        if in_tension and not self.is_severed and (whole := notches.depth_to_leave(section.depth, section.b.value)):
            return Check(whole, self._left)
        return Check(cut.depth, limit)

    def added_deflection(self, moment: Given, reach: Given) -> Term:
        section = self._section
        return notches.added_deflection(section.depth, self._left, moment, reach, section.bending_stiffness)

    def length(self, to_span: float, bearing: float, span: float, lifts: bool) -> Check | None:
        if self._cut.length is None:
            return None
        limit = notches.longest(Given("a", to_span, INCH), Given("L", span, INCH))
        if self._cut.on_top and not self.is_severed:
            limit = self._section.longest_cut_on_top(limit, self._left)
        in_tension = lifts or not self._cut.on_top
        if in_tension and not self._section.takes_a_cut_within_the_span(self._cut.depth.value):
            limit = notches.longest_at_an_end(limit.formula, Given("ℓ_b", bearing, INCH), self._section.depth)
        return Check(Step("ℓ_cut", Term(self._cut.length), INCH, "Length of the cut, from the end"), limit)

    def shear(self, force: Given, acting: Acting, lifts: bool) -> Check:
        """A cut on the bottom is taken to be in tension under every load."""
        section = self._section
        factors = (*section.shear_value(acting)[1], *section.factors_at_a_cut)
        fv = adjusted(section.reference_shear_value, factors, "Adjusted shear value", section.table)
        if lifts or not self._cut.on_top:
            capacity = notches.tension_face_capacity(fv, section.width, section.depth, self._left)
        else:
            past_face = Step("e", Term(self._cut.past_face), INCH, "Length of the cut past the support's face")
            capacity = notches.compression_face_capacity(fv, section.width, section.depth, self._left, past_face)
        return Check(force, capacity, factors)

    def bending(self, moment: Moment) -> BeamFinding:
        whole = self._section.bending(moment).check
        stress = bending.bending_stress(moment.given, notches.net_modulus(self._section.width, self._left))
        return moment.finding(Check(stress, whole.capacity, whole.factors))
