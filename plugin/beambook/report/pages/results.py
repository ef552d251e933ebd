"""The sections of a beam's page that table its results."""

from collections.abc import Iterator, Sequence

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
    written = " ".join(terms).removeprefix("+ ") or "0"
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
    least, most = (figure(force, POUND._replace(decimals=1)) for force in forces)
    return most if least == most else f"{least} to {most}"


def reactions(result: Result, carriers: Sequence[Carrier]) -> Iterator[Block]:
    kinds = list(result.supports[0].by_type)
    rows = [
        [
            f"R{number}",
            *(_range(support.by_type[kind]) for kind in kinds),
            figure(support.most, POUND),
            figure(support.least, POUND),
        ]
        for number, support in enumerate(result.supports, 1)
    ]
    yield Heading("Reactions")
    yield Table(
        ["Support", *(capital(kind.words) for kind in kinds), "Most", "Least"], rows, "w" + "r" * (len(kinds) + 2)
    )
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


def combinations(result: Result) -> Iterator[Block]:
    names = [name for name in result.checks if name is not CheckName.SLENDERNESS]
    ratios: dict[str, dict[CheckName, float]] = {combination.name: {} for combination in result.trial.combinations}
    for name in names:
        for finding in result.findings(name):
            row = ratios.setdefault(finding.combination.name, {})
            row[name] = max(row.get(name, 0.0), finding.ratio)
    durations = {combination.name: figure(factor.value) for combination, factor in result.trial.durations.items()}

    def cell(name: CheckName, combination: str) -> Text:
        if name not in ratios[combination]:
            return "–"
        ratio = ratios[combination][name]
        text = ratio_text(ratio) + (" NG" if ratio > 1 else "")
        return Strong(text) if combination == result.checks[name].combination.name else text

    rows = [[c, durations.get(c, "–"), *(cell(name, c) for name in names)] for c in ratios]
    yield Heading("Ratios by combination")
    yield Table(
        ["ASCE 7, 2.4.1", Symbol("C_D"), *(capital(name.words) for name in names)], rows, "w" + "r" * (len(names) + 1)
    )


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
