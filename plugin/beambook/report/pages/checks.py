"""The working of each check."""

from collections.abc import Iterator, Sequence

from beambook.calc.expression import Given, Step, Term, steps_behind
from beambook.calc.figures import feet, figure, quantity
from beambook.design.deflection import camber
from beambook.design.result import CheckName, Result, worst
from beambook.design.textbook import derivation
from beambook.design.trial import Finding
from beambook.report.document import (
    Bar,
    Block,
    Heading,
    Paragraph,
    Strong,
    Symbol,
    Table,
    Text,
    Working,
    capital,
    prose,
)


class Checks:
    """Writes the checks in order, and shows each step once."""

    def __init__(self, result: Result, shown: Sequence[Step]) -> None:
        self._result = result
        self._shown: list[Term] = list(shown)
        self._last: dict[str, tuple[str, float]] = {}

    def blocks(self) -> Iterator[Block]:
        yield from self._bending()
        yield from self._shear()
        yield from self._deflection()
        yield from self._bearing()

    def _new(self, terms: Sequence[Term]) -> list[Given]:
        """The steps to `terms`, less those shown already and those that the last line for their symbol repeats."""
        steps = list(steps_behind(terms, self._shown))
        self._shown += steps
        lines: list[Given] = [step for step in steps if self._last.get(step.symbol) != (step.name, step.value)]
        self._last |= {step.symbol: (step.name, step.value) for step in steps}
        return lines

    def _worked(self, finding: Finding, title: str = "", before: Sequence[Term] = ()) -> Iterator[Block]:
        trial, effect, check = self._result.trial, finding.effect, finding.check
        combination = finding.combination
        pattern = trial.loading.describe(finding.pattern(), [kind for kind, _ in combination.factors])
        where = f"{finding.place}, at x = {feet(finding.x)}{f' ({pattern})' if pattern else ''}"
        yield Paragraph([Strong(f"{title or 'Governing case'}: {combination.name}"), f", {where}."])
        lines = self._new(before)
        if formula := derivation(trial, finding):
            lines += self._new([formula])
            self._shown.append(effect)
        elif not isinstance(effect, Step):
            lines.append(Given(effect.symbol, effect.value, effect.unit, f"{effect.name}, from the solver"))
        lines += self._new([check.demand, check.capacity, *finding.asides()])
        yield Working(lines, check)

    def _places(self, name: CheckName) -> Iterator[Block]:
        """The worst case at each place, where a beam has more than a glance can take in."""
        by_place: dict[str, list[Finding]] = {}
        for finding in self._result.findings(name):
            by_place.setdefault(finding.place.removesuffix(", up").removesuffix(", down"), []).append(finding)
        if self._result.beam.is_simple:
            return
        findings = sorted(map(worst, by_place.values()), key=lambda finding: finding.x)
        first = findings[0]
        with_effect = first.effect is not first.check.demand
        figures = [first.effect] * with_effect + [first.check.demand, first.check.capacity]
        head: list[Text] = [[Symbol(given.symbol), f", {given.unit.text}"] for given in figures]
        rows: list[list[Text]] = [
            [
                capital(f.place),
                f.combination.name,
                *(figure(g.value, g.unit) for g in [f.effect] * with_effect + [f.check.demand, f.check.capacity]),
                Bar(f.ratio),
            ]
            for f in findings
        ]
        yield Table(["Worst at each place", "Combination", *head, "Ratio"], rows, "wl" + "r" * len(head) + "l")

    def _bending(self) -> Iterator[Block]:
        result = self._result
        finding = result.checks[CheckName.BENDING]
        yield Heading("Bending")
        yield from self._worked(finding)
        yield Paragraph(prose(self._stability_note(finding)), small=True)
        yield from self._places(CheckName.BENDING)
        if slender := result.checks.get(CheckName.SLENDERNESS):
            yield Paragraph([Strong("Slenderness"), f" of the compression edge: {slender.place}."])
            yield Working(self._new([slender.check.demand]), slender.check)

    def _stability_note(self, finding: Finding) -> str:
        member = self._result.member
        by_symbol = {factor.symbol: factor for factor in finding.check.factors}
        lateral, volume = by_symbol["C_L"], by_symbol.get("C_V")
        if not isinstance(lateral, Step):
            told = "{C_L} = 1: the compression edge is braced throughout, or the depth is no more than the breadth."
        elif member.plies > 1 and member.beam.plies_act_together:
            told = "The plies act together, so {R_B} takes their full width."
        elif member.plies > 1:
            told = "The plies are not taken to act together, so {R_B} takes the width of one ply."
        else:
            told = "{ℓ_u} is the spacing of braces on the compression edge, at most the length of the span or overhang."
        if volume and volume.value <= 1 and volume.value != lateral.value:
            told += f" Of {{C_L}} and {{C_V}}, {{{'C_V' if volume.value < lateral.value else 'C_L'}}} governs."
        return told

    def _shear(self) -> Iterator[Block]:
        yield Heading("Shear")
        yield from self._worked(self._result.checks[CheckName.SHEAR])
        if self._result.beam.shear_reduction:
            told = (
                "Distributed load within {d} of a bearing's centre is left out, and a point load at {x} < {d} counts "
                "{x}/{d}. There is no reduction where a support holds the beam down, or in a span shorter than 2{d}. "
                "The shear everywhere else is checked in full."
            )
        else:
            told = "Loads near the supports count in full."
        yield Paragraph(prose(told), small=True)

    def _deflection(self) -> Iterator[Block]:
        result, member = self._result, self._result.member
        yield Heading("Deflection")
        for name in (CheckName.DEFLECTION_LIVE, CheckName.DEFLECTION_TOTAL):
            if name in result.checks:
                yield from self._worked(result.checks[name], capital(name.words), [member.shear_stiffness or member.e])
                yield from self._places(name)
            else:
                limit = result.beam.deflection[name is CheckName.DEFLECTION_TOTAL]
                reason = "the beam has dead load only" if limit else "its limit is set to none"
                yield Paragraph([Strong(capital(name.words)), f" is not checked: {reason}."])
        if suggested := camber(result.trial):
            yield Working(self._new([suggested]))
        told = ["Shear deflection is included."] if member.shear_stiffness else []
        if any(result.beam.overhang):
            told.append("An overhang is measured against twice its length.")
        if result.beam.creep:
            told.append("Total deflection is tried both before and after creep, which multiplies the dead load's part.")
        if told:
            yield Paragraph(" ".join(told), small=True)

    def _bearing(self) -> Iterator[Block]:
        result = self._result
        yield Heading("Bearing")
        yield from self._worked(result.checks[CheckName.BEARING])
        rows: list[list[Text]] = []
        for number, length in enumerate(result.beam.bearings, 1):
            finding = worst(f for f in result.findings(CheckName.BEARING) if f.place == f"support {number}")
            figures = (finding.effect, *finding.asides(), finding.check.demand, finding.check.capacity)
            reaction, required, *stresses = (quantity(given.value, given.unit) for given in figures)
            rows.append([f"R{number}", reaction, f"{length:g} in", required, *stresses, Bar(finding.ratio)])
        if len({tuple(row[1:]) for row in rows}) > 1:
            head: list[Text] = ["Support", "Reaction", "Bearing", "Required", Symbol("f_c⊥"), Symbol("F_c⊥'"), "Ratio"]
            yield Table(head, rows, "wrrrrrl")
        told = (
            "A reaction at an end includes the load over the outer half of its bearing. {C_b} applies only where the "
            "member runs 3 in or more past the bearing, and is left out of the required length."
        )
        yield Paragraph(prose(told), small=True)
