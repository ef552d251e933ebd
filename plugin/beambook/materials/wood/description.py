"""A wood section's part of a page: its factors, its properties and its design values."""

from collections.abc import Iterator, Mapping, Sequence

from beambook.calc.dimensions import inches
from beambook.calc.expression import Binary, Given, Step, Term, steps_behind
from beambook.calc.rounding import INCH, PCF, PSI, figure, fixed, quantity
from beambook.document.blocks import (
    Block,
    Heading,
    Inline,
    Muted,
    Paragraph,
    SiteWorking,
    Symbol,
    Table,
    Text,
    Working,
    capital,
    prose,
)
from beambook.materials.demands import BeamFinding
from beambook.materials.section import Fact
from beambook.materials.wood.section import WoodSection
from beambook.standards.nds.design_values import Value

_FACTORS = ("C_D", "C_M", "C_t", "C_L", "C_V", "C_F", "C_fu", "C_i", "C_r", "C_b")
_MEANINGS = {
    "F_b": "bending",
    "F_b,neg": "top in tension",
    "F_t": "tension",
    "F_v": "shear",
    "F_c": "compression",
    "F_c⊥": "bearing",
    "E": "elasticity",
    "E_min": "stability",
}
_VARYING = "Each row is for its governing case."
_UNITS = "Formulas are in inches and pounds, and a prime marks an adjusted value."
_BEARING = (
    "An end reaction includes load over the outer half of its bearing. {C_b} needs 3 in of member past the "
    "bearing, and is left out of {ℓ_req}."
)


def reference_of(adjusted: Term) -> Given:
    """Return the reference value that an adjusted value starts from."""
    while isinstance(adjusted, Step | Binary):
        adjusted = adjusted.formula if isinstance(adjusted, Step) else adjusted.left
    if not isinstance(adjusted, Given):
        raise TypeError("an adjusted value starts with its reference value")
    return adjusted


def _multiplied(product: Term) -> list[Given]:
    if isinstance(product, Binary):
        return [*_multiplied(product.left), *_multiplied(product.right)]
    return [product] if isinstance(product, Given) else []


class WoodDescription:
    not_checked: Sequence[str] = ()

    def __init__(self, section: WoodSection) -> None:
        self._section = section
        size = section.size
        actual = f"{inches(size.width)} x {inches(size.depth)} in"
        self.standard = section.wood.code.nds
        self.size = f"{size} ({actual})" if size.nominal else actual

    @property
    def values(self) -> Sequence[tuple[str, str]]:
        reference = self._section.reference
        values = {"F_b": reference.fb, "F_v": reference.fv, "F_c⊥": reference.fc_perp, "E": reference.e}
        return [(symbol, quantity(value, PSI)) for symbol, value in values.items()]

    def facts(self) -> Iterator[Fact]:
        wood, reference = self._section.wood, self._section.reference
        yield Fact("Material", "material", capital(wood.words))
        yield Fact("Species", "species", reference.species)
        yield Fact("Grade", "grade", reference.grade)
        yield Fact("Design values", "values", "The engineer's own" if wood.values else "")

    def service(self) -> Iterator[Fact]:
        section, wood = self._section, self._section.wood
        flat = "Flat, plies side by side" if section.plies > 1 else "Flat"
        yield Fact("Exposure", "exposure", "Wet" if wood.service.wet else "Dry")
        yield Fact("Temperature", "temperature", f"Up to {wood.service.temperature:g} °F")
        yield Fact("Orientation", "orientation", flat if wood.flat else "Vertical")
        yield Fact("Incised", "incised", "Yes" if wood.incised else "No")
        yield Fact("Repetitive", "repetitive", "Yes" if section.is_repetitive else "No")

    def factors(self, checks: Mapping[str, BeamFinding]) -> Iterator[Block]:
        """As the standard's table has them: a row for each design value, and a column for each factor."""
        section, reference = self._section, self._section.reference
        lines = list(self._lines(checks))
        used = {factor.symbol: factor for _, factors, _ in lines for factor in factors}
        unused = None if section.wood.flat else section.flat_use(Value.FB)
        used |= {unused.symbol: unused} if unused else {}
        symbols = [symbol for symbol in _FACTORS if symbol in used]
        rows: list[list[Text]] = []
        for given, factors, value in lines:
            cells: dict[str, Text] = {factor.symbol: figure(factor.value) for factor in factors}
            if unused and not rows:
                cells[unused.symbol] = Muted(f"({figure(unused.value)})")
            name: list[Inline] = [Symbol(given.symbol), Muted(f" {_MEANINGS[given.symbol]}")]
            result = fixed(value.value) if value else "–"
            rows.append([name, figure(given.value, PSI), *(cells.get(symbol, "–") for symbol in symbols), result])
        head: list[Text] = [f"NDS {section.table}", "Reference, psi", *map(Symbol, symbols), "Adjusted, psi"]
        names = (f"{{{s}}} {used[s].name.removesuffix(' factor').lower()} {used[s].clause}".rstrip() for s in symbols)
        notes = " ".join([f"{', '.join(names)}.", _VARYING, *self._flat_use_note(), *section.footnotes()])
        source: list[Inline] = [f"Source: {reference.source}. ", *(f"{remark} " for remark in reference.remarks)]
        yield Heading("Design values and factors")
        yield Table(head, rows, "w" + "r" * (len(head) - 1))
        yield Paragraph([*source, *prose(notes)], small=True)

    def _lines(self, checks: Mapping[str, BeamFinding]) -> Iterator[tuple[Given, Sequence[Given], Given | None]]:
        """Each reference value, its factors, and its adjusted value if a check uses it."""
        section, reference = self._section, self._section.reference
        bending, shear, bearing = (checks[name].check for name in ("bending", "shear", "bearing"))
        governing, duration = reference_of(bending.capacity), bending.factors[0]
        yield governing, bending.factors, bending.capacity
        for symbol, value in (("F_b", reference.fb), ("F_b,neg", reference.fb_neg)):
            if value and symbol != governing.symbol:
                yield Given(symbol, value), (), None
        if reference.ft:
            yield Given("F_t", reference.ft), (duration, *section.factors(Value.FT)), None
        yield Given("F_v", reference.fv), shear.factors, shear.capacity
        bearing_steps = {step.symbol: step for step in steps_behind([bearing.capacity])}
        if along := bearing_steps.get("F_c*"):  # a birdsmouth governs
            given, *factors = _multiplied(along.formula)
            yield given, factors, along
        elif reference.fc:
            yield Given("F_c", reference.fc), (duration, *section.factors(Value.FC)), None
        yield Given("F_c⊥", reference.fc_perp), bearing.factors, bearing_steps["F_c⊥'"]
        yield Given("E", reference.e), section.stiffness_factors, section.e
        if reference.e_min:
            yield Given("E_min", reference.e_min), section.stiffness_factors, section.e_min

    def _flat_use_note(self) -> Iterator[str]:
        if self._section.flat_use(Value.FB):
            yield "{C_fu} applies only to a member laid flat" + (
                "." if self._section.wood.flat else ", which this is not."
            )

    def steps(self, span: float, total_length: float) -> Sequence[Step]:
        section = self._section
        over_span = section.weight_over(Given("L_span", span, INCH), "span", "analyzed length")
        weights = (section.self_weight, over_span, section.weight(total_length))
        return list(steps_behind([*section.properties.values(), *weights]))

    def properties(self, steps: Sequence[Step]) -> Iterator[Block]:
        """A sheet gives the figures of the geometry, and leaves its arithmetic to the site."""
        section, reference = self._section, self._section.reference
        figures = [section.b, section.depth, *section.properties.values()]
        about = f"One of {{n}} = {section.plies} plies, as laid: " if section.plies > 1 else "As laid: "
        about += ", ".join(f"{{{given.symbol}}} = {quantity(given.value, given.unit)}" for given in figures)
        if reference.density:
            about += f". Density {{ρ}} = {quantity(reference.density, PCF)}."
        else:
            about += f". Specific gravity {{G}} = {figure(reference.gravity)}." if reference.gravity else "."
        if not steps:
            yield Paragraph(prose(about), small=True)
            return
        weighing = [step for step in steps if step is section.density or step is section.self_weight]
        geometry, totals = steps[: steps.index(weighing[0])], steps[steps.index(weighing[-1]) + 1 :]
        in_span, in_all = (quantity(step.value, step.unit) for step in totals if step.symbol.startswith("V"))
        volume = in_all if in_all == in_span else f"{in_all} in all, {in_span} in the span"
        yield Heading("Section and weight")
        yield Paragraph(prose(f"{about} Volume {volume}. {_UNITS}"))
        yield from (SiteWorking(geometry), Working(weighing), SiteWorking(totals))

    def note(self, check: str, finding: BeamFinding) -> str:
        return self._stability_note(finding) if check == "bending" else _BEARING if check == "bearing" else ""

    def _stability_note(self, finding: BeamFinding) -> str:
        section = self._section
        by_symbol = {factor.symbol: factor for factor in finding.check.factors}
        lateral, volume = by_symbol["C_L"], by_symbol.get("C_V")
        if not isinstance(lateral, Step) and not section.can_buckle:
            told = "{C_L} = 1, since the depth is no more than the width."
        elif not isinstance(lateral, Step):
            told = "{C_L} = 1, since the compression edge is braced throughout."
        elif section.plies > 1 and section.wood.plies_act_together:
            told = "The plies act together, so {R_B} takes their full width."
        elif section.plies > 1:
            told = "The plies are not taken to act together, so {R_B} takes the width of one ply."
        else:
            told = "{ℓ_u} is the spacing of braces on the compression edge, at most the length of the span or overhang."
        if volume and volume.value <= 1 and volume.value != lateral.value:
            told += f" Of {{C_L}} and {{C_V}}, {{{'C_V' if volume.value < lateral.value else 'C_L'}}} governs."
        return told
