"""The adjusted design values of a wood post that do not depend on its buckling as a column."""

from functools import cached_property
from typing import NamedTuple

from beambook.calc.expression import Given, Step, lesser, product
from beambook.calc.rounding import PSI
from beambook.inputs.problems import Refusal
from beambook.materials.column import Axis, Standing
from beambook.materials.remembered import remembered
from beambook.materials.section import Adjusted
from beambook.materials.wood.column.rules import PostRules
from beambook.materials.wood.reference import Reference
from beambook.materials.wood.section import WoodSection
from beambook.standards.asce7.load_types import Acting, LoadType
from beambook.standards.nds import bending, columns
from beambook.standards.nds.bending import LoadShape
from beambook.standards.nds.design_values import Value, adjusted
from beambook.standards.sdpws import studs

_SHAPES = {"uniform": LoadShape.UNIFORM, "center": LoadShape.CENTER, "other": LoadShape.OTHER}


class BendingValue(NamedTuple):
    """F_b′ and its factors, then the two values of 3.9.1: without C_L, and without a C_V of 1 or less."""

    value: Step
    factors: tuple[Given, ...]
    without_stability: Step
    without_volume: Step


class AdjustedValues:
    def __init__(self, rules: PostRules, section: WoodSection, standing: Standing) -> None:
        self._rules = rules
        self._section = section
        self._standing = standing
        self.factors_of: dict[Step, tuple[Given, ...]] = {}
        """The factors behind each adjusted bending value that has been asked for."""

    @cached_property
    def references(self) -> dict[Axis, Reference]:
        return {Axis.STRONG: self._section.reference, Axis.WEAK: self._rules.weak_reference(self._section.size)}

    @remembered
    def compression(self, acting: Acting) -> Adjusted:
        """Return Fc*, the compression value before the column stability factor."""
        section = self._section
        if section.reference.fc is None:
            raise Refusal(f"No Fc is listed for {section.reference.grade}. Give the figures under `values`.", "grade")
        factors = (section.duration(acting), *section.factors(Value.FC))
        return columns.value_before_stability(Given("F_c", section.reference.fc, PSI), factors), factors

    @remembered
    def tension(self, acting: Acting) -> Adjusted:
        section = self._section
        if section.reference.ft is None:
            key, lacks = ("values", "`values` has none") if section.wood.values else ("grade", "none is listed")
            raise Refusal(f"The post is lifted, so it needs an Ft, and {lacks}. Give `Ft` under `values`.", key)
        by_length = self._rules.tension_factor(section.size, self._standing.height)
        factors = (section.duration(acting), *section.factors(Value.FT), *([by_length] if by_length else []))
        return adjusted(
            Given("F_t", section.reference.ft, PSI), factors, "Adjusted tension value", section.table
        ), factors

    @remembered
    def shear(self, axis: Axis, acting: Acting) -> Adjusted:
        section, fv = self._section, self.references[axis].fv
        if not fv:
            raise Refusal(
                f"No flatwise Fv is listed for {section.reference.grade}, so it cannot take a side load on its wide "
                "face. Give the maker's flatwise figures under `values`.",
                "grade",
            )
        factors = (section.duration(acting), *section.factors(Value.FV))
        return adjusted(Given(f"F_v{axis.number}", fv, PSI), factors, "Adjusted shear value", section.table), factors

    def _stiffness_factors(self, axis: Axis) -> tuple[Given, ...]:
        """A timber that is graded as a beam is less stiff on its side."""
        flat_use = self._section.flat_use(Value.E) if axis is Axis.WEAK else None
        return (*self._section.stiffness_factors, *([flat_use] if flat_use and flat_use.value != 1 else []))

    @remembered
    def e(self, axis: Axis) -> Step:
        e = Given(f"E_{axis.number}", self.references[axis].e, PSI)
        return adjusted(e, self._stiffness_factors(axis), "Adjusted modulus of elasticity", self._section.table)

    @remembered
    def e_min(self, axis: Axis) -> Step:
        section, factors = self._section, self._stiffness_factors(axis)
        if factors == section.stiffness_factors or section.reference.e_min is None:
            return section.e_min
        e_min = Given("E_min,2", section.reference.e_min, PSI)
        return adjusted(e_min, factors, "Adjusted modulus for stability, weak axis", section.table)

    @cached_property
    def beam_slenderness(self) -> Step | None:
        """None if bending cannot make it buckle sideways. What braces the weak axis braces the compression edge."""
        standing, length = self._standing, self._standing.lengths.get(Axis.WEAK)
        if length is None:
            return None
        shape = _SHAPES[standing.side_load]
        if shape is LoadShape.CENTER and length.unbraced < standing.height:
            shape = LoadShape.OTHER
        return self._section.slenderness_ratio(length.unbraced * max(length.factor, 1), shape)

    @cached_property
    def beam_buckling_value(self) -> Step | None:
        ratio = self.beam_slenderness
        return bending.critical_buckling_value(self.e_min(Axis.WEAK), ratio) if ratio else None

    @remembered
    def bending(self, axis: Axis, acting: Acting) -> BendingValue:
        """A volume factor above 1 is part of Fb*. Any other competes with the stability factor."""
        section, n = self._section, axis.number
        volume = self._rules.volume_factor(section, axis, self._standing.height)
        raising, competing = ([volume], None) if volume and volume.value > 1 else ([], volume)
        before = (section.duration(acting), *self._bending_factors(axis, acting), *raising)
        reference = Given(f"F_b{n}", self.references[axis].fb, PSI)
        critical = self.beam_buckling_value if axis is Axis.STRONG else None
        star = Step(f"F_b{n}*", product(reference, before), PSI, "Bending value before stability", "3.3.3.8")
        stability = bending.stability_factor(critical, star) if critical else None
        after = [factor for factor in (stability, competing) if factor]
        name = "Adjusted bending value"
        if not after:
            value = adjusted(reference, before, name, section.table)
            self.factors_of[value] = before
            return BendingValue(value, before, value, value)
        value = Step(f"F_b{n}'", star * (lesser(*after) if len(after) > 1 else after[0]), PSI, name, section.table)
        self.factors_of[value] = (*before, *after)
        return BendingValue(
            value,
            (*before, *after),
            Step(f"F_b{n},t", star * competing, PSI, "Bending value without C_L", "3.9.1") if competing else star,
            Step(f"F_b{n},c", star * stability, PSI, "Bending value without C_V", "3.9.1") if stability else star,
        )

    def _bending_factors(self, axis: Axis, acting: Acting) -> list[Given]:
        """Studs share load across the wall, and not along it."""
        section = self._section
        factors = [factor for factor in section.factors(Value.FB) if factor.symbol != "C_r"]
        if axis is Axis.WEAK:
            flat_use = section.flat_use(Value.FB)
            return [*factors, flat_use] if flat_use else factors
        if self._standing.wall_stud_factor and acting & {LoadType.WIND_DOWN, LoadType.WIND_UP}:
            return [*factors, studs.wall_stud_factor(section.size.nominal or (0, 0))]
        return list(section.factors(Value.FB))
