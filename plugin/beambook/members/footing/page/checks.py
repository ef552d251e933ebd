"""The working of each check."""

from collections.abc import Iterator

from beambook.calc.rounding import quantity
from beambook.document.blocks import Block, Heading, Paragraph, Strong, Table, Text, Working, capital, prose
from beambook.members.footing.checks.findings import CheckName
from beambook.members.footing.checks.reinforced import Reinforced
from beambook.members.footing.checks.result import FootingResult
from beambook.sheets.page.working import StepPrinter

_TITLES = {CheckName.SOIL: "Soil pressure", CheckName.SHEAR: "One-way shear", CheckName.PUNCHING: "Punching shear"}


class FootingWorking:
    """Writes the checks in order, and shows each step once."""

    def __init__(self, result: FootingResult) -> None:
        self._result = result
        self._printer = StepPrinter()

    def blocks(self) -> Iterator[Block]:
        result = self._result
        yield from self._check(CheckName.SOIL, "The load is at service level. Lengths are in inches.")
        if result.bars:
            yield from self._bars(result.bars)
        yield from self._check(CheckName.BENDING, self._bending_note())
        yield from self._check(CheckName.SHEAR, self._shear_note())
        yield from self._check(CheckName.PUNCHING, "A side of the perimeter that falls outside the pad is left out.")
        yield from self._check(CheckName.BEARING)
        if result.is_lifted:
            yield from self._check(CheckName.UPLIFT, "Friction, a slab and the soil beside the pad are not counted.")
        for name in (CheckName.THICKNESS, CheckName.WIDTH):
            if name in result.checks:
                yield Heading(f"Least {name}")
                yield Working([result.checks[name].check.demand], result.checks[name].check)

    def _check(self, name: CheckName, note: str = "") -> Iterator[Block]:
        yield Heading(_TITLES.get(name, capital(name)))
        for finding in self._result.findings[name]:
            yield from self._printer.governing_case(finding)
        if note:
            yield Paragraph(prose(note), small=True)

    def _bending_note(self) -> str:
        told = "The pad and its cover bear straight on the soil, so their weight bends nothing."
        if any(finding.place == "top face" for finding in self._result.findings[CheckName.BENDING]):
            told += " Under uplift the pad hangs from the post, and its top is checked as plain concrete."
        return told

    def _shear_note(self) -> str:
        if self._result.is_reinforced and self._result.pad.aci != "ACI 318-14":
            return "The size effect factor {λ_s} is 1, as 13.2.6.2 allows in a footing."
        return ""

    def _bars(self, bars: Reinforced) -> Iterator[Block]:
        rules = sorted(bars.tightest, key=lambda rule: rule.where)  # so that each direction is worked in one run
        figures = [given for rule in rules for given in (rule.low, rule.high)]
        rows: list[list[Text]] = [
            [
                ", ".join(filter(None, (rule.title, rule.where))),
                prose(f"{{{rule.low.symbol}}} ≤ {{{rule.high.symbol}}}"),
                *(quantity(given.value, given.unit) for given in (rule.low, rule.high)),
                "Met" if rule.is_met else Strong("Not met"),
            ]
            for rule in rules
        ]
        yield Heading("Bars")
        yield Working(self._printer.leading_to([*figures, *bars.punching_stress] if bars.counts else figures))
        yield Table(["For the bars to count", "Rule", "Left side", "Right side", "Result"], rows, "wlrrl")
        yield Paragraph(basis(self._result), small=True)


def basis(result: FootingResult) -> str:
    """Which chapter the concrete stands or falls by, and why."""
    if result.is_reinforced:
        return f"Checked as reinforced concrete, to {result.pad.aci} chapter 13."
    told = f"Checked as plain concrete, to {result.pad.aci} chapter 14."
    return f"{told} The bars are not counted: {result.bars.breaches}." if result.bars else told
