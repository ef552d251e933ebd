"""An I-joist's part of a page: its reference values, their factors and its stiffness."""

from collections.abc import Iterator, Mapping, Sequence

from beambook.calc.dimensions import inches, said
from beambook.calc.expression import Given, Step, steps_behind
from beambook.calc.rounding import figure, fixed, quantity
from beambook.document.blocks import Block, Heading, Muted, Paragraph, SiteWorking, Symbol, Table, Text, Working, prose
from beambook.materials.demands import BeamFinding
from beambook.materials.i_joist.drawing import section_picture
from beambook.materials.i_joist.section import JoistSection
from beambook.materials.section import Fact
from beambook.standards.nds.design_values import Value
from beambook.standards.nds.i_joists import TABLE

_NOTES = {
    "bending": (
        "{C_L} = 1 only while each flange in compression is braced at 24 in or closer, or 18 in if it is "
        "narrow. Negative moment has the same "
        "value as positive."
    ),
    "shear": "All load between the bearings counts in full, however near a support.",
    "bearing": (
        "A reaction includes the load over its bearing. Its value is interpolated between the lengths that the maker "
        "lists, and a longer bearing gains nothing. The intermediate value applies only where the joist runs its "
        "depth past the bearing."
    ),
}
_STIFFNESS = "Stiffness is that of the bare joist, with no credit for a glued deck."
_UNITS = "Formulas are in inches and pounds, and a prime marks an adjusted value."


def _said(given: Given) -> str:
    """As makers' tables give it."""
    if given.symbol.startswith(("EI", "K")):
        return f"{fixed(given.value / 1e6, 3)} million {given.unit.text}"
    return said(given.value, given.unit)


class JoistDescription:
    not_checked = ("rim board, blocking, squash blocks and stiffeners",)

    def __init__(self, section: JoistSection) -> None:
        self._section = section
        joist = section.size
        self.standard = section.material.code.nds
        self.size = f"{inches(joist.depth)} in deep, {inches(joist.width)} in flanges"
        main = (section.moment_value, section.shear_value, section.ei, section.k)
        self.values = [(given.symbol, _said(given)) for given in main]

    def facts(self) -> Iterator[Fact]:
        material = self._section.material
        yield Fact("Material", "material", "Wood I-joist")
        yield Fact("Series", "grade", self._section.size.series or material.grade)
        yield Fact("Design values", "values", "The engineer's own" if material.values else "")

    def service(self) -> Iterator[Fact]:
        yield Fact("Exposure", "exposure", "Dry, not treated")
        yield Fact("Temperature", "temperature", f"Up to {self._section.material.service.temperature:g} °F")
        yield Fact("Repetitive", "repetitive", "No increase")

    def factors(self, checks: Mapping[str, BeamFinding]) -> Iterator[Block]:
        """As the standard's table has them: a row for each design value, and a column for each factor."""
        section = self._section
        bending, shear, bearing = (checks[name].check for name in ("bending", "shear", "bearing"))
        reactions = {step.symbol: step for step in steps_behind([bearing.capacity])}
        lines = (
            (section.moment_value, "moment", bending.factors, bending.capacity),
            (section.shear_value, "shear", shear.factors, shear.capacity),
            (reactions["R_r"], reactions["R_r"].name.lower(), bearing.factors, reactions["R_r'"]),
            (section.ei, "bending stiffness", section.stiffness_factors, section.bending_stiffness),
            (section.k, "shear coefficient", section.factors(Value.FV), section.shear_coefficient),
        )
        symbols = [factor.symbol for factor in bending.factors]
        rows: list[list[Text]] = []
        for reference, meaning, factors, adjusted in lines:
            cells = {factor.symbol: figure(factor.value) for factor in factors}
            figures = [_said(reference), *(cells.get(symbol, "–") for symbol in symbols), _said(adjusted)]
            rows.append([[Symbol(reference.symbol), Muted(f" {meaning}")], *figures])
        of_plies = (
            ("Reference, one", f"Adjusted, all {section.plies}") if section.plies > 1 else ("Reference", "Adjusted")
        )
        head: list[Text] = [f"NDS {TABLE}", of_plies[0], *map(Symbol, symbols), of_plies[1]]
        names = (f"{{{f.symbol}}} {f.name.removesuffix(' factor').lower()} {f.clause}" for f in bending.factors)
        notes = f"{', '.join(names)}. Each row is for its governing case. {_STIFFNESS}"
        source = [f"Source: {section.size.values.source or 'the engineer'}. ", *(f"{r} " for r in section.size.remarks)]
        yield Heading("Design values and factors")
        yield Table(head, rows, "w" + "r" * (len(head) - 1))
        yield Paragraph([*source, *prose(notes)], small=True)

    def steps(self, span: float, total_length: float) -> Sequence[Step]:
        section = self._section
        return list(steps_behind([section.bending_stiffness, section.shear_stiffness, section.weight(total_length)]))

    def properties(self, steps: Sequence[Step]) -> Iterator[Block]:
        about = " ".join(self._about())
        if not steps:
            yield Paragraph(prose(about), small=True)
            return
        yield Heading("Section and stiffness")
        yield section_picture(self._section.size, self._section.plies)
        yield self._reactions()
        yield Paragraph(prose(f"{about} Shear adds 8{{M}}/{{K}} to the deflection of a simple span. {_UNITS}"))
        yield from (Working(steps[:-1]), SiteWorking(steps[-1:]))

    def _reactions(self) -> Table:
        values = self._section.size.values
        listed = [("End", b) for b in values.end] + [("Intermediate", b) for b in values.intermediate]
        head: list[Text] = [prose("Reference reactions {R_r}, lb")]
        head += [f"{where}, {inches(bearing.length)} in" for where, bearing in listed]
        rows: list[list[Text]] = [
            ["No stiffeners", *(fixed(b.plain) if b.plain else "–" for _, b in listed)],
            ["With web stiffeners", *(fixed(b.stiffened) if b.stiffened else "–" for _, b in listed)],
        ]
        return Table(head, rows, "w" + "r" * len(listed))

    def _about(self) -> Iterator[str]:
        section, values = self._section, self._section.size.values
        each = f"Each of {{n}} = {section.plies} joists" if section.plies > 1 else "The joist"
        yield f"{each} weighs {values.weight:g} plf and bears over {{b}} = {quantity(section.b.value, section.b.unit)}."
        if values.flange_bearing:
            yield f"Its flange takes {{q_f}} = {fixed(values.flange_bearing)} lb on each inch of bearing."

    def note(self, check: str, finding: BeamFinding) -> str:
        return _NOTES.get(check, "")
