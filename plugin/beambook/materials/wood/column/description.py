"""A wood post's part of a page: what it is made of, its reference values and their factors."""

from collections.abc import Iterator, Mapping, Sequence

from beambook.calc.check import Check
from beambook.calc.expression import Given, steps_behind
from beambook.calc.rounding import PSI, figure, fixed, quantity
from beambook.document.blocks import Block, Heading, Paragraph, Symbol, Table, Text, capital
from beambook.materials.column import Axis, Outline, Standing
from beambook.materials.section import Fact
from beambook.materials.wood.column.adjusted import AdjustedValues
from beambook.materials.wood.description import reference_of
from beambook.materials.wood.section import WoodSection
from beambook.standards.nds.design_values import DURATIONS

_FACTORS = ("C_D", "C_M", "C_t", "C_F", "C_i", "C_fu", "C_r", "C_V", "C_L", "C_P", "C_b")
Row = tuple[Given, Sequence[Given], Given]
"""A reference value, its factors and its adjusted value."""


class WoodColumnDescription:
    outline = Outline.SOLID

    def __init__(self, section: WoodSection, standing: Standing, fastening: str, values: AdjustedValues) -> None:
        self._section, self._standing, self._fastening, self._values = section, standing, fastening, values
        self.standard = section.wood.code.nds
        self.size = (f"({section.plies}) " if section.plies > 1 else "") + section.description.size

    @property
    def values(self) -> Sequence[tuple[str, str]]:
        reference = self._section.reference
        stresses = (("F_c", reference.fc), ("F_b", reference.fb), ("E", reference.e), ("E_min", reference.e_min))
        return [(symbol, quantity(value, PSI)) for symbol, value in stresses if value]

    def facts(self) -> Iterator[Fact]:
        fastening, wood = self._fastening, self._section.wood
        yield from self._section.description.facts()
        if self._section.plies > 1:
            alone = "Each stands alone" if Axis.WEAK in self._standing.lengths else "Held by the sheathing"
            yield Fact("Plies", "fastening", f"{capital(fastening)}, by NDS 15.3" if fastening else alone)
        service = f"{'Wet' if wood.service.wet else 'Dry'}, up to {wood.service.temperature:g} °F"
        yield Fact("Service", "exposure", service + (", incised" if wood.incised else ""))
        changed = [f"{kind.words} {factor:g}" for kind, factor in wood.load_duration if factor != DURATIONS[kind]]
        yield Fact("Load duration", "load_duration", capital(", ".join(changed)))

    def design_values(self, checks: Mapping[str, Check]) -> Iterator[Block]:
        """A row for each value that a governing check uses."""
        section = self._section
        by_symbol: dict[str, Row] = {}
        for row in self._adjusted(checks):
            by_symbol.setdefault(row[0].symbol, row)
        rows = by_symbol.values()
        symbols = [symbol for symbol in _FACTORS if any(factor.symbol == symbol for _, by, _ in rows for factor in by)]
        cells: list[list[Text]] = [
            [
                Symbol(reference.symbol),
                figure(reference.value, PSI),
                *(next((figure(factor.value) for factor in by if factor.symbol == s), "–") for s in symbols),
                fixed(adjusted.value),
            ]
            for reference, by, adjusted in rows
        ]
        head: list[Text] = [f"NDS {section.table}", "Reference, psi", *map(Symbol, symbols), "Adjusted, psi"]
        yield Heading("Design values")
        yield Table(head, cells, "w" + "r" * (len(head) - 1))
        told = "Each row is for its governing case. Subscript 1 is for the strong axis, and 2 for the weak."
        yield Paragraph(
            " ".join([f"Source: {section.reference.source}.", *section.reference.remarks, told]), small=True
        )

    def _adjusted(self, checks: Mapping[str, Check]) -> Iterator[Row]:
        section = self._section
        for name in ("compression", "tension", "bending", "shear", "plate"):
            if check := checks.get(name):
                yield reference_of(check.capacity), check.factors, check.capacity
        if combined := checks.get("combined"):
            for step in steps_behind([combined.demand]):
                if factors := self._values.factors_of.get(step):
                    yield reference_of(step), factors, step
        yield reference_of(section.e_min), section.stiffness_factors, section.e_min
        if "deflection_live" in checks or "deflection_total" in checks:
            yield reference_of(section.e), section.stiffness_factors, section.e

    def steps(self) -> Sequence[Given]:
        section = self._section
        plies = [section.n] if section.plies > 1 else []
        return [section.b, section.depth, *plies, *steps_behind([section.self_weight])]
