"""Which of the factors in NDS chapter 5 a piece of glulam takes."""

from collections.abc import Iterator

from beambook.calc.expression import Given, Step, Term
from beambook.materials.demands import Moment
from beambook.materials.remembered import remembered
from beambook.materials.section import Findings
from beambook.materials.wood.description import WoodDescription
from beambook.materials.wood.section import WoodSection
from beambook.standards.nds import glulam, notches
from beambook.standards.nds.design_values import Value, temperature

_WANE_ON_BOTH_SIDES = 0.67


class GlulamSection(WoodSection):
    table = glulam.TABLE
    description = property(WoodDescription)
    factors_at_a_cut = (notches.GLULAM_SHEAR_REDUCTION,)

    def service_factors(self, value: Value) -> tuple[Given | None, ...]:
        wet, fahrenheit = self.wood.service
        flat_use = self.flat_use(value) if self.wood.flat else None
        return glulam.wet_service(value, wet), temperature(value, fahrenheit, wet), flat_use

    def flat_use(self, value: Value) -> Given | None:
        return glulam.flat_use(self.depth if self.wood.flat else self.b) if value is Value.FB else None

    def volume_factor(self, moment: Moment) -> Given | None:
        return None if self.wood.flat else self.volume_factor_over(moment.between_zeros())

    @remembered
    def volume_factor_over(self, length: float) -> Given:
        return glulam.volume_factor(length, self.depth, self.b, self.reference.southern_pine)

    @property
    def is_cambered(self) -> bool:
        return not self.wood.flat

    def deepest_cut(self, in_tension: bool, beyond: notches.Beyond) -> Step:
        self.refuse_a_cut_before(beyond)
        return notches.glulam_limit(self.depth, in_tension)

    def longest_cut_on_top(self, of_any_wood: Step, left: Term) -> Step:
        return notches.longest_in_glulam(of_any_wood.formula, left)

    def product_words(self) -> tuple[str, ...]:
        """A grade such as 24F-V4 DF/DF names its species."""
        species, *others = super().product_words()
        return "" if "/" in self.reference.grade else species, *others

    def footnotes(self) -> Iterator[str]:
        if not self.wood.flat:
            yield "The lesser of {C_V} and {C_L} applies, never both."

    def cautions(self, findings: Findings) -> Iterator[str]:
        if not self.reference.fb_neg and not self.wood.flat and any(f.effect.value < 0 for f in findings("bending")):
            yield "The top is in tension and `values` has no `Fb_neg`, so the layup is taken as balanced. Confirm it."
        if self.reference.may_have_wane and any(f.ratio > _WANE_ON_BOTH_SIDES for f in findings("shear")):
            yield (
                "In Southern Pine this grade may have wane, which leaves 0.83 of Fv (one side) or 0.67 (both). "
                "Shear would then fail or come close: specify no wane."
            )
        yield from super().cautions(findings)
