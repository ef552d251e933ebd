"""What the sheets of lines and diaphragms share: the rows of their checks, and the working of each."""

from collections.abc import Iterator, Mapping
from typing import cast

from beambook.calc.expression import givens_behind
from beambook.document.blocks import Block, Heading, capital
from beambook.document.first_screen import CheckRow
from beambook.sheets.findings import Finding, Governing, words_of
from beambook.sheets.page.working import StepPrinter
from beambook.site_loads.pages.given import given_values


def check_rows(checks: Mapping[str, Governing]) -> list[CheckRow]:
    findings = cast(Mapping[str, Finding], checks)
    return [CheckRow(f"{words_of(name)} ({f.place})", f.check, f.combination.name) for name, f in findings.items()]


def working(checks: Mapping[str, Governing]) -> Iterator[Block]:
    printer, stated = StepPrinter(), StepPrinter()
    for name, finding in cast(Mapping[str, Finding], checks).items():
        yield Heading(capital(words_of(name)))
        case, lines = printer.governing_case(finding)
        yield case
        if givens := stated.unprinted(
            each for each in givens_behind([finding.check.demand, finding.check.capacity]) if each.name
        ):
            yield given_values(givens)
        yield lines
