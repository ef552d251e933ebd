"""The strength of a pad with bars, ACI 318 chapter 13, and the rules that the bars must meet in order to count."""

from collections.abc import Iterator
from typing import NamedTuple

from beambook.calc.check import Check
from beambook.calc.expression import Given, Step, greater
from beambook.calc.rounding import IN2, INCH, NONE, quantity
from beambook.members.footing.checks.bearing import bearing
from beambook.members.footing.checks.findings import CheckName, NamedFinding
from beambook.members.footing.checks.geometry import Cantilever, Geometry
from beambook.members.footing.checks.loading import FootingCase
from beambook.members.footing.pad import Bars, Pad
from beambook.sheets.findings import Finding
from beambook.standards.aci import details, foundations, two_way_slabs
from beambook.standards.aci import reduction_factors as phi
from beambook.standards.aci import sectional_strength as section
from beambook.standards.aci.materials import BARS, COVER, STEEL_MODULUS, YIELD_STRENGTH


class Rule(NamedTuple):
    """`low` may not exceed `high`. `fault` words a breach, with the two figures as {0} and {1}.

    `needs_room` says that a wider pad may correct a breach.
    """

    low: Given
    high: Given
    title: str
    fault: str
    needs_room: bool = False
    where: str = ""

    @property
    def is_met(self) -> bool:
        return self.low.value <= self.high.value

    @property
    def breach(self) -> str:
        return self.fault.format(*(quantity(given.value, given.unit) for given in (self.low, self.high)))


class Reinforced:
    """The upper layer's depth serves for both directions, so the bars may be laid either way up."""

    def __init__(self, pad: Pad, bars: Bars, shape: Geometry, case: FootingCase) -> None:
        self._pad, self._bars, self._shape, self._case = pad, bars, shape, case
        self._is_2014 = pad.aci == "ACI 318-14"
        self._count = Given("n", bars.each_way, NONE, "Bars each way")
        self._diameter = Given("d_b", BARS[bars.number].diameter, INCH, "Bar diameter")
        self._pressure = shape.pressure(case.load)
        self.area = Step("A_s", self._count * Given("A_b", BARS[bars.number].area, IN2), IN2, "Steel each way")
        self.depth = Step("d", shape.thickness - COVER - 1.5 * self._diameter, INCH, "Depth to the upper layer")
        self._perimeter = shape.perimeter(self.depth)
        self._punching = shape.punching_shear(self._pressure, self._perimeter)
        self.punching_stress: tuple[Step, ...] = ()
        """The punching stress and the limit above which it calls for more steel, where the edition has that rule."""
        if not self._is_2014 and self.depth.value > 0:
            stress = section.two_way_stress(self._punching, self._perimeter.length, self.depth)
            self.punching_stress = stress, two_way_slabs.punching_threshold(phi.SHEAR, shape.concrete)
        self.rules = tuple(self._rules())

    @property
    def counts(self) -> bool:
        return all(rule.is_met for rule in self.rules)

    @property
    def tightest(self) -> list[Rule]:
        """Each rule once, in the direction that leaves it the least margin."""
        titles = dict.fromkeys(rule.title for rule in self.rules)
        alike = ([rule for rule in self.rules if rule.title == title] for title in titles)
        return [min(rules, key=lambda rule: rule.high.value - rule.low.value) for rules in alike]

    @property
    def breaches(self) -> str:
        """Why the bars do not count."""
        return "; ".join(rule.breach for rule in self.tightest if not rule.is_met)

    def findings(self) -> Iterator[NamedFinding]:
        """Only for bars that count."""
        shape, combination, fc, d = self._shape, self._case.combination, self._shape.concrete, self.depth
        for part in shape.unlike_cantilevers:
            area = self._area_in_bending(part)
            block = section.block_depth(area, YIELD_STRENGTH, fc, part.across)
            strength = section.moment_strength(phi.TENSION_CONTROLLED, area, YIELD_STRENGTH, d, block)
            moment = foundations.moment(self._pressure, part.across, part.projection)
            yield CheckName.BENDING, Finding(Check(moment, strength), combination, shape.where(part))

            shear = foundations.one_way_shear(self._pressure, part.across, part.projection, d)
            yield CheckName.SHEAR, Finding(Check(shear, self._shear_strength(part)), combination, shape.where(part))

        around = self._perimeter
        stress = section.two_way_stress_strength(phi.SHEAR, around.beta, around.alpha_s, d, around.length, fc)
        strength = section.two_way_shear_strength(stress, around.length, d)
        yield CheckName.PUNCHING, Finding(Check(self._punching, strength), combination)
        yield CheckName.BEARING, bearing(self._pad, shape, self._case, phi.BEARING, "Table 22.8.3.2")

    def _area_in_bending(self, part: Cantilever) -> Step:
        if part.side.value >= part.across.value:
            return self.area
        return foundations.evenly_spaced_short_bars(self.area, foundations.side_ratio(part.across, part.side))

    def _shear_strength(self, part: Cantilever) -> Step:
        fc, b, d = self._shape.concrete, part.across, self.depth
        if self._is_2014:
            return section.one_way_shear_strength_2014(phi.SHEAR, fc, b, d)
        return section.one_way_shear_strength_2019(phi.SHEAR, section.steel_ratio(self.area, b, d), fc, b, d)

    def _rules(self) -> Iterator[Rule]:
        deep = Rule(foundations.LEAST_DEPTH, self.depth, "Depth", "they lie {1} deep, and need {0}")
        yield deep
        if deep.is_met:
            for part in self._shape.unlike_cantilevers:
                yield from (rule._replace(where=self._shape.where(part)) for rule in self._rules_along(part))

    def _rules_along(self, part: Cantilever) -> Iterator[Rule]:
        fc, h, b, diameter = self._shape.concrete, self._shape.thickness, part.across, self._diameter
        spacing = Step("s", (b - 2 * COVER - diameter) / (self._count - 1), INCH, "Spacing")
        apart = Rule(
            details.closest_spacing(diameter), spacing, "Closest spacing", "they do not fit at {0} on center", True
        )
        yield apart
        if not apart.is_met:
            return
        yield Rule(
            spacing, two_way_slabs.widest_spacing(h), "Widest spacing", "they are {0} apart, over the {1} allowed"
        )
        yield Rule(two_way_slabs.least_steel(b, h), self.area, "Least steel", "they give {1}, and the least is {0}")
        if least := self._least_steel_near_punching(b):
            yield Rule(least, self.area, "Least steel against punching", "they give {1}, and punching calls for {0}")

        block = section.block_depth(self.area, YIELD_STRENGTH, fc, b)
        strain = section.steel_strain(section.block_factor(fc), self.depth, block)
        yield Rule(self._least_strain(), strain, "Ductility", "there is too much steel for it to yield", True)

        confining = details.confining_cover(COVER, diameter, spacing)
        needed = details.development_length(
            YIELD_STRENGTH, fc, details.size_factor(self._bars.number), diameter, confining
        )
        length = Step("ℓ_a", greater(part.projection - COVER, 0), INCH, "Length beyond the critical section", "13.2.8")
        yield Rule(needed, length, "Development", "they reach {1} beyond the post, and need {0} to develop", True)

    def _least_steel_near_punching(self, b: Given) -> Step | None:
        if not self.punching_stress:
            return None
        (stress, threshold), around = self.punching_stress, self._perimeter
        if stress.value <= threshold.value:
            return None
        return two_way_slabs.least_steel_near_punching(
            stress, b, around.length, phi.SHEAR, around.alpha_s, YIELD_STRENGTH
        )

    def _least_strain(self) -> Given:
        if self._is_2014:
            return phi.TENSION_CONTROLLED_STRAIN_2014
        return phi.tension_controlled_strain_2019(YIELD_STRENGTH, STEEL_MODULUS)
