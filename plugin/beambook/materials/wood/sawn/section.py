"""Which of the factors in NDS chapter 4 a piece of sawn lumber takes."""

from collections.abc import Iterator

from beambook.calc.expression import Given, Step
from beambook.calc.rounding import NONE, fixed
from beambook.materials.section import Findings
from beambook.materials.wood.description import WoodDescription
from beambook.materials.wood.section import WoodSection
from beambook.standards.nds import notches, sawn
from beambook.standards.nds.design_values import Value, temperature


class SawnSection(WoodSection):
    table = sawn.TABLE
    description = property(WoodDescription)

    @property
    def _nominal(self) -> tuple[int, int]:
        if self.size.nominal is None:
            raise ValueError("sawn lumber has a nominal size")
        return self.size.nominal

    def service_factors(self, value: Value) -> tuple[Given | None, ...]:
        wet, fahrenheit = self.wood.service
        size_factor = self._size_factor(value)
        return (
            self._wet_service(value, size_factor.value if size_factor else 1.0),
            temperature(value, fahrenheit, wet),
            size_factor,
            self.flat_use(value) if self.wood.flat else None,
            sawn.incising(value, self.wood.incised and (self.wood.incising_factor or not self.size.is_timber)),
            sawn.repetitive_member(self.shares_load and not self.size.is_timber) if value is Value.FB else None,
        )

    def _wet_service(self, value: Value, size_factor: float) -> Given:
        reference, wet = self.reference, self.wood.service.wet
        if self.size.is_timber:
            return sawn.timber_wet_service(value, wet, reference.southern_pine)
        if value is Value.FC:
            return sawn.wet_service(value, wet, (reference.fc or 0) * (1 if reference.southern_pine else size_factor))
        return sawn.wet_service(value, wet, max(reference.fb, reference.fb_neg or 0) * size_factor)

    def _size_factor(self, value: Value) -> Given | None:
        if value not in (Value.FB, Value.FT, Value.FC):
            return None
        given, tabled = self.reference.size_factor, self._tabled_size_factor(value)
        # The given factor is that on Fb. Along the grain, lumber that takes less than the table's takes no more.
        if given is not None and (value is Value.FB or given < tabled.value):
            return Given("C_F", given, NONE, "Size factor", "as given")
        return tabled

    def _tabled_size_factor(self, value: Value) -> Given:
        if self.reference.machine_graded:
            return Given("C_F", 1.0, NONE, "Size factor", "none for Table 4C")
        if self.size.is_timber:
            return sawn.timber_size_factor(value, self.depth)
        if self.reference.southern_pine:
            return sawn.southern_pine_size_factor(value, *self._nominal)
        return sawn.size_factor(value, self.reference.factor_grade, *self._nominal)

    def flat_use(self, value: Value) -> Given | None:
        if self.size.is_timber and value in (Value.FB, Value.E):
            return sawn.timber_flat_use(value, self.reference.factor_grade, self.size.is_stringer)
        return sawn.flat_use(*self._nominal) if value is Value.FB else None

    def deepest_cut(self, in_tension: bool, beyond: notches.Beyond) -> Step:
        return notches.sawn_limit(self.depth, beyond)

    def takes_a_cut_within_the_span(self, depth: float) -> bool:
        return notches.is_allowed_within_a_sawn_span(depth, self.depth.value, self.b.value)

    def product_words(self) -> tuple[str, ...]:
        return self.reference.species, self.reference.grade, "" if self.reference.species else self.wood.words

    def footnotes(self) -> Iterator[str]:
        is_timber, southern, wet = self.size.is_timber, self.reference.southern_pine, self.wood.service.wet
        if southern and not is_timber:
            yield (
                "The values of Table 4B allow for size already; {C_F} is 1.1 for 4x8 to 4x12, and 0.9 wider than 12 in."
            )
        if wet and not is_timber:
            yield "Wet, {C_M} is 1 for {F_b} when {F_b} {C_F} ≤ 1150 psi, and for {F_c} when {F_c} {C_F} ≤ 750 psi."
        if wet and is_timber and southern:
            yield "The values of Southern Pine timbers are for wet service already."
        if self.wood.incised and is_timber:
            applied = (
                "applied to this timber on the safe side" if self.wood.incising_factor else "waived for this timber"
            )
            yield f"{{C_i}} is given for dimension lumber, and is {applied}."

    def cautions(self, findings: Findings) -> Iterator[str]:
        values, tabled = self.wood.values, self._tabled_size_factor(Value.FB).value
        if values and values.size_factor is None and tabled > 1:
            yield (
                f"`Fb` in `values` is raised by Table 4A's size factor, {tabled:g}. If that is right, add "
                "`size_factor: table` there. Southern Pine and machine-graded lumber take `size_factor: 1`."
            )
        if (self.reference.size_factor or 0) > max(tabled, 0.0 if self.size.is_timber else 1.0) + 0.005:
            yield f"`size_factor` is more than the standard's {fixed(tabled, 2)} for a {self.size}. Confirm it."
        if self.wood.creep is True and self.size.is_timber and not self.wood.service.wet:
            yield (
                "Creep is taken as 1.5, for seasoned wood. Timbers are often installed green: if so, write `creep: 2`."
            )
        yield from super().cautions(findings)
