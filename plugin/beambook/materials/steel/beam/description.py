"""A steel beam's part of its page."""

from collections.abc import Iterator, Mapping, Sequence

from beambook.calc.expression import Given, Step, steps_behind
from beambook.calc.rounding import figure, fixed, quantity
from beambook.document.blocks import Block, Facts, Heading, Muted, SiteWorking, Symbol, Text, Working, capital, joined
from beambook.materials.demands import BeamFinding
from beambook.materials.section import Fact
from beambook.materials.steel import properties
from beambook.materials.steel.beam.drawing import section_picture
from beambook.materials.steel.flexure import Flexure
from beambook.materials.steel.section import PlateElement

_NOTES = {
    "shear": "Shear is taken at the center of each support, with no reduction for loads near it.",
    "web_yielding": (
        "The web is checked wherever it has no stiffeners. "
        "An end reaction includes load over the outer half of its bearing. A force's "
        "distance from the end is measured to the near edge of its bearing."
    ),
    "flange_bending": "The flange spreads the reaction evenly over the wood beneath it, with no bearing plate.",
}
_UNITS = "Formulas are in inches and pounds."


def _factor(factor: Given) -> Text:
    return [
        Symbol(factor.symbol),
        f" = {quantity(factor.value, factor.unit)}",
        Muted(factor.clause and f" ({factor.clause})"),
    ]


def _rating(element: PlateElement) -> str:
    ratio, compact, noncompact = (f"{{{s.symbol}}} = {fixed(s.value, 2)}" for s in (element.ratio, *element.limits))
    limits = compact if element.is_compact else f"{compact}, {noncompact}"
    return f"the {element.name} is {element.rating} ({ratio}, {limits}, Table B4.1b)"


class SteelDescription:
    def __init__(self, flexure: Flexure, restrained: bool) -> None:
        self._flexure, self._section, self._restrained = flexure, flexure.section, restrained
        self.standard = self._section.code.aisc
        self.values = properties.design_values(self._section)
        self.size = properties.size_text(self._section)

    @property
    def not_checked(self) -> Sequence[str]:
        if self._section.kind.is_hollow:
            return ["its walls at bearings and under point loads", "torsion", "bearing and cap plates"]
        return ["torsion", "stiffeners, and bearing and cap plates"]

    def facts(self) -> Iterator[Fact]:
        return properties.facts(self._section)

    def service(self) -> Iterator[Fact]:
        if not self._section.kind.is_hollow:
            held = "Kept from rotating" if self._restrained else "Free to rotate"
            yield Fact("Flange under point loads", "flange_restrained", held)

    def factors(self, checks: Mapping[str, BeamFinding]) -> Iterator[Block]:
        own = {name: finding.check.factors for name, finding in checks.items() if name not in ("plate", "crushing")}
        yield Heading(f"Factors of {self.standard}")
        yield Facts(
            [
                (capital(name.replace("_", " ")), joined(", ", map(_factor, factors)))
                for name, factors in own.items()
                if factors
            ]
        )

    def steps(self, span: float, total_length: float) -> Sequence[Step]:
        flexure = self._flexure
        elements = [step for e in flexure.elements for step in (e.ratio, *e.limits[: 1 if e.is_compact else 2])]
        return list(steps_behind([*elements, flexure.plastic, *flexure.lengths]))

    def properties(self, steps: Sequence[Step]) -> Iterator[Block]:
        """A sheet gives the slenderness of each element, and leaves its arithmetic to the site."""
        clauses = f"Clauses are those of {self.standard}, and of the {self._section.code.nds} for any wood beneath."
        remark = f"{clauses} In bending, {' and '.join(map(_rating, self._flexure.elements))}."
        if not steps:
            yield from properties.property_tables(self._section, both_axes=False, remark=remark)
            return
        yield Heading("Section and material")
        yield section_picture(self._section)
        yield from properties.property_tables(self._section, both_axes=False, remark=f"{remark} {_UNITS}")
        strengths = steps.index(self._flexure.plastic)
        yield from (SiteWorking(steps[:strengths]), Working(steps[strengths:]))

    def note(self, check: str, finding: BeamFinding) -> str:
        return self._buckling_note(finding) if check == "bending" else _NOTES.get(check, "")

    def _buckling_note(self, finding: BeamFinding) -> str:
        by_symbol = {factor.symbol: factor for factor in finding.check.factors}
        unbraced = by_symbol["L_b"].value
        if not self._flexure.lengths:
            return "The section is no deeper than it is wide, so it cannot buckle sideways."
        if not unbraced:
            return "The compression flange is braced throughout, so it cannot buckle sideways."
        if "C_b" not in by_symbol:
            return f"{{L_b}} = {figure(unbraced)} in is no more than {{L_p}}, so it cannot buckle sideways."
        return (
            "Each flange is checked between its own braces, and an inflection point is not a brace. {C_b} comes from "
            "the same combination and pattern as the moment. The load is taken to act at mid-depth."
        )
