"""The sections of a beam's page that table its results."""

import re
from collections.abc import Iterator, Sequence
from itertools import zip_longest

from beambook.book.schedule import Carrier
from beambook.calc.figures import POUND, Unit, figure, fixed, ratio_text
from beambook.design.result import CheckName, Range, Result
from beambook.design.sizing import Design
from beambook.report.document import (
    Bar,
    Block,
    Heading,
    Inline,
    Link,
    Paragraph,
    Strong,
    Symbol,
    Table,
    Text,
    capital,
    prose,
)

_POWERS = ("", " u", " u²", " u³")
_COEFFICIENT = Unit("", 7)
_MOST_PIECES = 60


def _polynomial(symbol: str, coefficients: Sequence[float], is_first: bool) -> list[Inline]:
    terms = [
        f"{'−' if value < 0 else '+'} {text}{power}"
        for value, power in zip(coefficients, _POWERS, strict=False)
        if (text := figure(abs(value), _COEFFICIENT) if abs(value) >= 1e-3 else f"{abs(value):.4e}" if value else "")
    ]
    written = re.sub(r"^\+ |(?<=^−) ", "", " ".join(terms)) or "0"
    return [Symbol(symbol), "(x) = ", written.replace("u", "x") if is_first else written]


def equations(result: Result) -> Iterator[Block]:
    """Shear and moment along the beam, under the case that governs bending."""
    finding, trial = result.checks[CheckName.BENDING], result.trial
    pieces = trial.forces.pieces(finding.combination.factors, finding.pattern())
    rows: list[list[Text]] = [
        [
            f"{fixed(piece.start, 2)} to {fixed(piece.end, 2)}",
            _polynomial("V", piece.shear, not piece.start),
            _polynomial("M", piece.moment, not piece.start),
        ]
        for piece in pieces[:_MOST_PIECES]
    ]
    told = f"Under {finding.combination.name}, in the pattern that governs bending, with {{x}} in inches"
    told += "; {u} is {x} less the start of its piece." if len(pieces) > 1 else "."
    told += f" The first {_MOST_PIECES} of {len(pieces)} pieces are shown." * (len(pieces) > _MOST_PIECES)
    yield Paragraph(prose(told))
    yield Table([prose("{x}, in"), "Shear, lb", "Moment, in-lb"], rows, "llw")


def _range(forces: Range) -> str:
    least, most = (figure(force, POUND._replace(decimals=0)) for force in forces)
    return most if least == most else f"{least} to {most}"


def reactions(result: Result, carriers: Sequence[Carrier]) -> Iterator[Block]:
    kinds = list(result.supports[0].by_type)
    rows = [
        [f"R{number}", figure(s.most, POUND), figure(s.least, POUND), *(_range(s.by_type[kind]) for kind in kinds)]
        for number, s in enumerate(result.supports, 1)
    ]
    yield Heading("Reactions")
    yield Table(["Support", "Most", "Least", *(capital(kind.words) for kind in kinds)], rows, "lrr" + "w" * len(kinds))
    told = "In pounds, upward positive. Types are unfactored, over all patterns; most and least cover all combinations."
    yield Paragraph(told, small=True)
    if carriers:
        links: list[Inline] = []
        for carrier in carriers:
            links += [
                f"; R{carrier.support} by " if links else f" R{carrier.support} by ",
                Link(carrier.name, carrier.id),
            ]
        yield Paragraph([Strong("Carried:"), *links, "."])


def _ratios(result: Result, name: CheckName) -> dict[str, Text]:
    """A check's worst ratio under each combination, with the governing one in bold."""
    ratios: dict[str, float] = {}
    for finding in result.findings(name):
        ratios[finding.combination.name] = max(ratios.get(finding.combination.name, 0.0), finding.ratio)
    texts = {combination: ratio_text(ratio) + " NG" * (ratio > 1) for combination, ratio in ratios.items()}
    return {c: Strong(text) if c == result.checks[name].combination.name else text for c, text in texts.items()}


def combinations(result: Result) -> Iterator[Block]:
    names = [CheckName.BENDING, CheckName.SHEAR, CheckName.BEARING]
    columns = [_ratios(result, name) for name in names]
    rows: list[list[Text]] = [
        [combination.name, figure(duration.value), *(column.get(combination.name, "–") for column in columns)]
        for combination, duration in result.trial.durations.items()
    ]
    yield Heading("Ratios by combination")
    yield Table(["ASCE 7, 2.4.1", Symbol("C_D"), *(capital(name.words) for name in names)], rows, "wrrrr")
    live, total = (_ratios(result, name).items() for name in (CheckName.DEFLECTION_LIVE, CheckName.DEFLECTION_TOTAL))
    if rows := [[*first, *second] for first, second in zip_longest(live, total, fillvalue=("", ""))]:
        yield Table(["Live deflection", "Ratio", "Total deflection", "Ratio"], rows, "wlwr")


def search(design: Design) -> Iterator[Block]:
    """How `size: auto` chose."""
    beam = design.result.beam
    if beam.size:
        return
    bounds = beam.auto
    limits = [
        f"depth at most {bounds.max_depth:g} in" if bounds.max_depth else "",
        f"width {bounds.width:g} in" if bounds.width else "",
        f"up to {bounds.max_plies} plies"
        if bounds.max_plies
        else f"{beam.plies} {'ply' if beam.plies == 1 else 'plies'}",
        f"every ratio at most {bounds.max_ratio:g}",
    ]
    origin = dict(beam.origins).get("auto")
    outcome = "The lightest standard section that passes" if design.ok else "The closest standard section"
    told = f"{outcome}, with {', '.join(filter(None, limits))}{f' (from {origin})' if origin else ''}."
    yield Heading("Choice of section")
    yield Paragraph(told + ("" if design.rejected else " No lighter one is within the bounds."))
    if design.rejected:
        rows: list[list[Text]] = [
            [o.size, fixed(o.weight, 1), capital(o.governing.words), Bar(o.ratio)] for o in design.rejected
        ]
        yield Table(["Nearest rejected", "Weight, plf", "Rejected for", "Ratio"], rows, "wrll")
