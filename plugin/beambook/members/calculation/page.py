"""A calculation's page. Its working is all that it has, so the brief form is the same."""

from collections.abc import Iterator
from dataclasses import replace

from beambook.calc.rounding import fixed
from beambook.document.blocks import (
    Block,
    Document,
    Heading,
    Paragraph,
    SiteNotice,
    Table,
    Text,
    TitleBlock,
    Working,
    capital,
)
from beambook.document.first_screen import CheckRow, first_screen
from beambook.loads.model import Load
from beambook.members.calculation.design import CalculationSheet, CheckedCalculation
from beambook.sheets.findings import words_of
from beambook.sheets.kind import Context
from beambook.sheets.page.parts import source_of
from beambook.sheets.sheet import GREATEST, UPLIFT

_AT_ASD_LEVEL = {GREATEST: "Greatest", UPLIFT: "Uplift", "shear": "Shear", "collector": "Collector force"}


def calculation_document(sheet: CalculationSheet, context: Context) -> Document:
    return Document(
        sheet.member.name, f"The engineer's own calculation · {sheet.callout}", list(_blocks(sheet, context))
    )


def _blocks(sheet: CalculationSheet, context: Context) -> Iterator[Block]:
    calculation, worked = sheet.member, sheet.worked
    if isinstance(sheet, CheckedCalculation):
        yield from first_screen(
            sheet.outcome(), None, [CheckRow(words_of(n), check, "") for n, check in worked.checks.items()]
        )
    elif sheet.warnings:
        yield SiteNotice("Warnings", sheet.warnings)
    yield TitleBlock(context.project, calculation.name)
    if calculation.notes:
        yield Paragraph(calculation.notes)
    if calculation.loads:
        yield Heading("Linked forces")
        yield Table(["Step", "From", "Force", "lb"], [_row(load, context) for load in calculation.loads], "lwlr")
    yield Heading("Working")
    yield Working(list(worked.steps.values()))
    for name, check in worked.checks.items():
        yield Heading(capital(words_of(name)))
        yield Working(
            [side for side in (check.demand, check.capacity) if side.symbol in ("<demand>", "<limit>")], check
        )
    yield Paragraph(
        "The formulas are the engineer's own. Only their arithmetic and their units are checked.", small=True
    )


def _row(load: Load, context: Context) -> list[Text]:
    force = (
        f"{_AT_ASD_LEVEL[load.asks]}, ASD"
        if load.asks in _AT_ASD_LEVEL
        else f"{capital(load.asks.replace('_', ' '))}, unfactored"
    )
    return [load.label, source_of(replace(load, label=""), dict(context.names)), force, fixed(load.figure or 0.0, 1)]
