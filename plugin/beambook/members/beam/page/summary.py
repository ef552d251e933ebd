"""The tables of a beam's first screen: its checks and its reactions."""

import math
from collections.abc import Iterator, Sequence

from beambook.calc.dimensions import inches, said
from beambook.calc.rounding import fixed
from beambook.document.blocks import Block, Inline, Paragraph, Table, Text
from beambook.document.first_screen import CheckRow
from beambook.loads.reactions import Range
from beambook.materials.demands import BeamFinding
from beambook.members.beam.checks.result import BENDING, DEFLECTION_LIVE, DEFLECTION_TOTAL, PLATE, SHEAR, BeamResult
from beambook.sheets.findings import PROPORTIONS, words_of
from beambook.sheets.kind import Carrier
from beambook.sheets.page.parts import carried_by

_NOTE = "Upward is positive. Max. and min. cover all combinations; each type of load is unfactored, over all patterns."


def checks(result: BeamResult) -> Iterator[CheckRow]:
    for name, finding in result.checks.items():
        row = CheckRow(words_of(name), finding.check, "" if name in PROPORTIONS else finding.combination.name)
        if name in (DEFLECTION_LIVE, DEFLECTION_TOTAL):
            reached = "".join(_part_of_span(given.name) for given in finding.asides())
            row = row._replace(demand=reached, capacity=_part_of_span(finding.check.capacity.name))
        elif name in (BENDING, SHEAR) and finding.effect.unit.text != finding.check.demand.unit.text:
            row = row._replace(demand=said(finding.effect.value, finding.effect.unit))
        yield row


def _part_of_span(name: str) -> str:
    """The L/738 or 2L/738 that the name of a line of working ends with, if it does."""
    last = name.rpartition(" ")[2]
    return last if "L/" in last else ""


def _range(forces: Range) -> str:
    return " to ".join(dict.fromkeys(map(fixed, forces)))


def _length_required(finding: BeamFinding) -> float | None:
    return next((given.value for given in finding.asides() if given.symbol == "ℓ_req"), None)


def _bearing_needed(result: BeamResult, at: float, length: float) -> str:
    """Rounded up to an eighth of an inch. Empty for a material whose bearing is not in proportion to its length."""
    here = (finding for name in result.section.at_supports for finding in result.findings(name) if finding.x == at)
    needs = [need for need in map(_length_required, here) if need is not None]
    if not needs:
        return ""
    for finding in (finding for finding in result.findings(PLATE) if finding.x == at):
        area_factor = math.prod(factor.value for factor in finding.check.factors if factor.symbol == "C_b")
        needs.append(length * finding.ratio * area_factor)
    return inches(math.ceil(8 * max(needs) - 1e-9) / 8)


def reactions(result: BeamResult, carriers: Sequence[Carrier]) -> Iterator[Block]:
    beam, kinds = result.beam, list(result.supports[0].by_type)
    head = ["Reactions, lb", "Max.", "Min.", *(kind.letters for kind in kinds), "Bearing, in", "Needed"]
    rows: list[list[Text]] = []
    for number, (support, at, seat) in enumerate(zip(result.supports, beam.supports, beam.seats, strict=True), 1):
        name: list[Inline] = [f"R{number}", *carried_by(beam, number, carriers)]
        forces = [fixed(support.most), fixed(support.least), *(_range(support.by_type[kind]) for kind in kinds)]
        bearing = "hanger, " * bool(seat.hanger) + inches(seat.length)
        rows.append([name, *forces, bearing, _bearing_needed(result, at, seat.length)])
    count = len(head) if any(row[-1] for row in rows) else len(head) - 1
    yield Table(head[:count], [row[:count] for row in rows], "w" + "r" * (count - 1))
    yield Paragraph(_NOTE, small=True)
