"""The working of each check's governing case."""

from collections.abc import Iterator, Sequence

from beambook.calc.expression import Given, Step, Term, steps_behind
from beambook.document.blocks import Block, Heading, Paragraph, Strong, Working, capital, prose
from beambook.materials.column import has_buckled
from beambook.members.post.checks.limit_states import COMBINED, COMPRESSION
from beambook.members.post.checks.result import PostResult
from beambook.members.post.checks.trial import Finding
from beambook.sheets.design import SLENDERNESS, words_of

_SUBSCRIPTS = "Subscript 1 is for the strong axis, x, and 2 for the weak, y. Formulas are in inches and pounds."
_BUCKLED = "It has reached its buckling limit, so it fails, and the interaction equation does not apply."
_NOTES = {
    COMPRESSION: "A subscripted {P} is the sum of the axial loads of that type. {P_D} includes any self-weight.",
    "tension": "It is lifted most at the top, so {P_D} leaves out the self-weight. Each load is at its least.",
}


class _Lines:
    """It gives each step once, and leaves out one that repeats the last line for its symbol."""

    def __init__(self) -> None:
        self._last: dict[str, tuple[str, float]] = {}

    def leading_to(self, terms: Sequence[Term]) -> list[Given]:
        lines: list[Given] = []
        for given in steps_behind(terms):
            if self._last.get(given.symbol) != (given.name, given.value):
                self._last[given.symbol] = (given.name, given.value)
                lines.append(given)
        return lines


def working(result: PostResult) -> Iterator[Block]:
    lines = _Lines()
    yield Heading("Section")
    yield Paragraph(_SUBSCRIPTS, small=True)
    known = result.column.description.steps()
    yield Working(
        [*(given for given in known if not isinstance(given, Step)), *lines.leading_to([*known, result.trial.weight])]
    )
    if slenderness := result.findings.get(SLENDERNESS):
        yield Heading("Slenderness")
        yield Working(lines.leading_to([f.check.demand for f in slenderness]), result.checks[SLENDERNESS].check)
    for name, finding in result.checks.items():
        if name != SLENDERNESS:
            yield Heading("Axial force with bending" if name == COMBINED else capital(words_of(name)))
            yield from _worked(finding, lines)
        if name in _NOTES:
            yield Paragraph(prose(_NOTES[name]), small=True)


def _worked(finding: Finding, lines: _Lines) -> Iterator[Block]:
    check = finding.check
    yield Paragraph(
        [Strong(f"Governing case: {finding.combination.name}"), f"{finding.place and ', '}{finding.place}."]
    )
    yield Working(lines.leading_to([check.demand, check.capacity]), check)
    if has_buckled(check):
        yield Paragraph(_BUCKLED)
