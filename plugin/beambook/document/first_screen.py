"""How every member's page opens: the verdict, what goes with it, the picture, the checks and the reactions."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from beambook.calc.check import Check
from beambook.calc.dimensions import said
from beambook.calc.rounding import ratio_text
from beambook.document.blocks import (
    Banner,
    Bar,
    Block,
    Muted,
    Notice,
    Remark,
    SiteNotice,
    Table,
    Text,
    capital,
    verdict_of,
)
from beambook.document.drawing import Picture


class Outcome(NamedTuple):
    """`governs` names the check that has `ratio`. `reason` says why an NG fails."""

    ok: bool
    governs: str
    ratio: float
    requirements: Sequence[str]
    fixes: Sequence[str]
    warnings: Sequence[str]
    reason: str = ""


class CheckRow(NamedTuple):
    """`demand` and `capacity` are printed after those figures, such as the L/n that a deflection reaches."""

    name: str
    check: Check
    combination: str
    demand: str = ""
    capacity: str = ""


def first_screen(
    outcome: Outcome, picture: Picture | None, checks: Iterable[CheckRow], reactions: Iterable[Block] = ()
) -> Iterator[Block]:
    """It fits 900 pixels if `picture` is at most 200 high. Warnings come last, since there may be many."""
    governs = f"{capital(outcome.governs)} governs, at a ratio of {ratio_text(outcome.ratio)}."
    warned = [Remark(" See the warnings below.")] if outcome.warnings else []
    yield Banner(
        verdict_of(outcome.ok).word,
        [f"Every check passes. {governs}" if outcome.ok else outcome.reason or governs, *warned],
    )
    if outcome.fixes:
        yield SiteNotice("Fixes, cheapest first", outcome.fixes, severe=True)
    if outcome.requirements:
        yield Notice("Requirements", outcome.requirements)
    if picture:
        yield picture
    yield Table(["Check", "Result", "Ratio", "Demand", "Capacity", "Combination"], list(map(_row, checks)), "lllrrw")
    yield from reactions
    if outcome.warnings:
        yield SiteNotice("Warnings", outcome.warnings)


def _row(row: CheckRow) -> list[Text]:
    figures: list[Text] = [
        [said(given.value, given.unit), *([Muted(f" ({note})")] if note else [])]
        for given, note in ((row.check.demand, row.demand), (row.check.capacity, row.capacity))
    ]
    return [capital(row.name), verdict_of(row.check.ok), Bar(row.check.value), *figures, row.combination or "–"]
