"""The tables of a post's results: its checks, its reaction, and its ratios in each combination."""

import math
from collections.abc import Iterator, Sequence

from beambook.calc.dimensions import said
from beambook.calc.rounding import POUND, figure, fixed, ratio_text
from beambook.document.blocks import (
    Block,
    Heading,
    Inline,
    Paragraph,
    Strong,
    Symbol,
    Table,
    Text,
    capital,
    prose,
)
from beambook.document.first_screen import CheckRow
from beambook.inputs.quantities.units import FOOT
from beambook.materials.column import has_buckled
from beambook.members.post.checks.allowable import allowable_load
from beambook.members.post.checks.limit_states import COMBINED, COMPRESSION, DEFLECTIONS, UPLIFT
from beambook.members.post.checks.result import PostResult
from beambook.members.post.checks.trial import worst
from beambook.sheets.findings import SLENDERNESS, Finding, words_of
from beambook.sheets.kind import Carrier
from beambook.sheets.page.parts import carried_by

_ALLOWABLE = (
    "{P_allow} is the axial load at which compression or the combined sum reaches 1, with that combination's side "
    "loads. The sum is not a ratio of loads: it rises faster than the load does. "
    "So past 1, the load over the allowable load is given instead."
)


def checks(result: PostResult) -> Iterator[CheckRow]:
    post = result.post
    for name, finding in result.checks.items():
        check = finding.check
        row = CheckRow(words_of(name), check, finding.combination.name)
        if name == SLENDERNESS:
            row = row._replace(combination="", demand=finding.place)
        elif name in DEFLECTIONS:
            limit = post.deflection.of_spans[DEFLECTIONS[name]]
            reached = f"L/{math.floor(post.height / check.demand.value)}"
            row = row._replace(demand=reached, capacity=str(limit) if limit and limit.divisor else "")
        elif name == (COMBINED if COMBINED in result.checks else COMPRESSION) and UPLIFT not in finding.place:
            case = result.trial.case_of(finding)
            carried = said(case.compression.value, POUND) + (": buckled" if has_buckled(check) else "")
            row = row._replace(demand=carried, capacity=f"allowable {said(allowable_load(result.trial, case), POUND)}")
        yield row


def reaction(result: PostResult, carriers: Sequence[Carrier], brief: bool) -> Iterator[Block]:
    support, spacing = result.support, result.post.spacing
    links = carried_by(result.post, 1, carriers)

    def row(name: str, scale: float, carried: list[Inline]) -> list[Text]:
        ranges = (" to ".join(dict.fromkeys(fixed(end * scale) for end in ends)) for ends in support.by_type.values())
        return [[name, *carried], fixed(support.most * scale), fixed(support.least * scale), *ranges]

    rows = [row("Base", 1, links)]
    if spacing:
        whole = "Wall" if result.post.is_stud else "Row"
        rows = [row(f"One {result.post.noun}, lb", 1, []), row(f"{whole}, plf", FOOT / spacing, links)]
    head = ["Reaction" if spacing else "Reaction, lb", "Max.", "Min."]
    head += [kind.letters for kind in support.by_type]
    yield Table(head, rows, "w" + "r" * (len(head) - 1))
    if not brief:
        told = "Upward is positive. Max. and min. cover all combinations; each type is unfactored."
        yield Paragraph(told, small=True)


def _cell(findings: list[Finding], governing: Finding) -> Text:
    if not findings:
        return "–"
    finding = worst(findings)
    text = "Buckled" if has_buckled(finding.check) else ratio_text(finding.ratio) + ("" if finding.check.ok else " NG")
    return Strong(text) if finding is governing else text


def combinations(result: PostResult) -> Iterator[Block]:
    trial = result.trial
    names = [name for name in result.checks if name != SLENDERNESS and name not in DEFLECTIONS]
    durations = [trial.column.duration(case.acting) for case in trial.cases]
    rows: list[list[Text]] = [
        [
            case.combination.name,
            *([figure(duration.value)] if duration else []),
            fixed(case.compression.value or -case.tension.value),
            fixed(allowable_load(trial, case)),
            *(
                _cell([f for f in result.findings[name] if f.combination == case.combination], result.checks[name])
                for name in names
            ),
        ]
        for case, duration in zip(trial.cases, durations, strict=True)
    ]
    head: list[Text] = ["ASCE 7, 2.4.1", *([Symbol("C_D")] if durations[0] else [])]
    head += [prose("{P}, lb"), prose("{P_allow}, lb"), *(capital(words_of(name)) for name in names)]
    yield Heading("Ratios by combination")
    yield Table(head, rows, "w" + "r" * (len(head) - 1))
    told = _ALLOWABLE if COMBINED in names else "{P_allow} is the axial load at which compression reaches 1."
    yield Paragraph(prose(f"The governing ratio is in bold. {told}"), small=True)
