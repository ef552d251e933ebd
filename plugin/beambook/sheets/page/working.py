"""Printing the working of a sheet's checks, with each step shown once."""

from collections.abc import Iterable, Iterator

from beambook.calc.expression import Given, Term, steps_behind
from beambook.document.blocks import Block, Paragraph, Strong, Working
from beambook.sheets.findings import Finding


class StepPrinter:
    """It leaves out a step that repeats the last line printed for its symbol."""

    def __init__(self) -> None:
        self._last: dict[str, tuple[str, float]] = {}

    def has_printed(self, symbol: str) -> bool:
        return symbol in self._last

    def unprinted(self, steps: Iterable[Given]) -> list[Given]:
        lines: list[Given] = []
        for step in steps:
            if self._last.get(step.symbol) != (step.name, step.value):
                self._last[step.symbol] = (step.name, step.value)
                lines.append(step)
        return lines

    def leading_to(self, terms: Iterable[Term]) -> list[Given]:
        """Gives the lines that lead to `terms`, in working order."""
        return self.unprinted(steps_behind(terms))

    def governing_case(self, finding: Finding) -> Iterator[Block]:
        """Gives a line that names the case, and the working of its check."""
        place = f", {finding.place}." if finding.place else "."
        yield Paragraph([Strong(f"Governing case: {finding.combination.name or 'any'}"), place])
        yield Working(self.leading_to([*finding.before, finding.check.demand, finding.check.capacity]), finding.check)
