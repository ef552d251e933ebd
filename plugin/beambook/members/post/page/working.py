"""The working of each check's governing case."""

from collections.abc import Iterator

from beambook.calc.expression import Step
from beambook.document.blocks import Block, Heading, Paragraph, Working, capital, prose
from beambook.materials.column import has_buckled
from beambook.members.post.checks.limit_states import COMBINED, COMPRESSION
from beambook.members.post.checks.result import PostResult
from beambook.sheets.findings import SLENDERNESS, words_of
from beambook.sheets.page.working import StepPrinter

_SUBSCRIPTS = "Subscript 1 is for the strong axis, x, and 2 for the weak, y. Formulas are in inches and pounds."
_BUCKLED = "It has reached its buckling limit, so it fails, and the interaction equation does not apply."
_NOTES = {
    COMPRESSION: "A subscripted {P} is the sum of the axial loads of that type. {P_D} includes any self-weight.",
    "tension": "It is lifted most at the top, so {P_D} leaves out the self-weight. Each load is at its least.",
}


def working(result: PostResult) -> Iterator[Block]:
    lines = StepPrinter()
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
            yield from lines.governing_case(finding)
            if has_buckled(finding.check):
                yield Paragraph(_BUCKLED)
        if name in _NOTES:
            yield Paragraph(prose(_NOTES[name]), small=True)
