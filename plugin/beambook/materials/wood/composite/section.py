"""Which of the factors in NDS chapter 8 a piece of composite lumber takes."""

from collections.abc import Iterator
from functools import cached_property

from beambook.calc.expression import Given, Step, Term
from beambook.calc.rounding import POUND
from beambook.materials.demands import Moment
from beambook.materials.wood.description import WoodDescription
from beambook.materials.wood.section import WoodSection
from beambook.standards.nds import composite, notches
from beambook.standards.nds.design_values import Value, temperature

UNKNOWN_DEPTH_EXPONENT = 0.2
"""The steepest that any maker was found to publish."""


class CompositeSection(WoodSection):
    table = composite.TABLE
    description = property(WoodDescription)

    def service_factors(self, value: Value) -> tuple[Given | None, ...]:
        wet, fahrenheit = self.wood.service
        repetitive = composite.repetitive_member(self.shares_load) if value is Value.FB else None
        return composite.wet_service(wet), temperature(value, fahrenheit, wet), repetitive

    def product_words(self) -> tuple[str, ...]:
        """A grade such as LVL 2.0E names its material."""
        species, grade, material = super().product_words()
        return species, grade, "" if grade.startswith(f"{material} ") else material

    def volume_factor(self, moment: Moment) -> Given:
        return self.depth_factor

    @cached_property
    def depth_factor(self) -> Given:
        """Without the maker's exponent, it never exceeds 1."""
        if self.reference.depth_exponent is None:
            return composite.volume_factor(self.depth, UNKNOWN_DEPTH_EXPONENT, 1.0)
        return composite.volume_factor(self.depth, self.reference.depth_exponent, self.reference.depth_factor_cap)

    @cached_property
    def shear_stiffness(self) -> Term | None:
        if self.wood.values and self.wood.values.e_is_apparent:
            return None
        return Step("K_s", self.e / 16 * self.area / 1.2, POUND, "Shear stiffness (G = E/16, form factor 1.2)")

    def deepest_cut(self, in_tension: bool, beyond: notches.Beyond) -> Step:
        self.refuse_a_cut_before(beyond)
        return notches.composite_limit(self.depth, in_tension)

    def footnotes(self) -> Iterator[str]:
        yield "Up to 1, the lesser of {C_V} and {C_L} applies; a {C_V} above 1 multiplies {C_L}."
        if self.wood.values and self.wood.values.e_is_apparent:
            yield "{E} is the apparent modulus, which allows for shear deflection already."
        if self.reference.depth_exponent is None:
            yield f"No depth exponent is given, so {{C_V}} takes {UNKNOWN_DEPTH_EXPONENT} and is at most 1."
