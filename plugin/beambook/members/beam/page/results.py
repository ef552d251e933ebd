"""The sections of a beam's page that table its results."""

import re
from collections.abc import Iterator, Mapping, Sequence

from beambook.calc.rounding import Unit, figure, fixed, ratio_text
from beambook.document.blocks import (
    Block,
    Heading,
    Inline,
    Paragraph,
    Remark,
    Strong,
    Symbol,
    Table,
    Text,
    capital,
    prose,
)
from beambook.materials.demands import BeamFinding
from beambook.members.beam.checks.result import BENDING, DEFLECTION_LIVE, DEFLECTION_TOTAL, BeamResult
from beambook.members.beam.phrases import pattern_text
from beambook.sheets.findings import PROPORTIONS, words_of, worst
from beambook.standards.asce7.combinations import Combination
from beambook.standards.asce7.load_types import WIND, LoadType

_POWERS = ("", " u", " u²", " u³")
_COEFFICIENT = Unit("", 7)
_MOST_PIECES = 60
_ROWS_PRINTED = 5


def _polynomial(symbol: str, coefficients: Sequence[float], is_first: bool) -> list[Inline]:
    terms = [
        f"{'−' if value < 0 else '+'} {text}{power}"
        for value, power in zip(coefficients, _POWERS, strict=False)
        if (text := figure(abs(value), _COEFFICIENT) if abs(value) >= 1e-3 else f"{abs(value):.4e}" if value else "")
    ]
    written = re.sub(r"^\+ |(?<=^−) ", "", " ".join(terms)) or "0"
    return [Symbol(symbol), "(x) = ", written.replace("u", "x") if is_first else written]


def equations(result: BeamResult) -> Iterator[Block]:
    """Shear and moment along the beam, under the case that governs bending."""
    finding, loaded = result.checks[BENDING], result.loaded
    pieces = loaded.forces.pieces(finding.combination.factors, finding.pattern())
    rows: list[list[Text]] = [
        [
            f"{fixed(piece.start, 2)} to {fixed(piece.end, 2)}",
            _polynomial("V", piece.shear, not piece.start),
            _polynomial("M", piece.moment, not piece.start),
        ]
        for piece in pieces[:_MOST_PIECES]
    ]
    told = f"{pattern_text(loaded, finding)}, the case that governs bending, with {{x}} in inches"
    told += "; {u} is {x} less the start of its piece." if len(pieces) > 1 else "."
    told += f" The first {_MOST_PIECES} of {len(pieces)} pieces are shown." * (len(pieces) > _MOST_PIECES)
    yield Paragraph([Strong(f"Shear and moment under {finding.combination.name}"), *prose(told)])
    yield Table([prose("{x}, in"), "Shear, lb", "Moment, in-lb"], rows, "llw")


def _variable_loads(combination: Combination) -> frozenset[LoadType]:
    return frozenset(kind for kind, _ in combination.factors if kind is not LoadType.DEAD)


def _worst_by_row(result: BeamResult, name: str) -> dict[Combination, BeamFinding]:
    """A check's worst finding in each row of the table.

    A deflection has combinations of its own. Each stands in the first row that has the same variable loads.
    """
    rows = result.loaded.rows
    alike = {_variable_loads(row): row for row in reversed(rows)}
    by_row: dict[Combination, list[BeamFinding]] = {}
    for finding in result.findings(name):
        own = finding.combination.base
        by_row.setdefault(own if own in rows else alike[_variable_loads(own)], []).append(finding)
    return {row: worst(findings) for row, findings in by_row.items()}


def _ratio(finding: BeamFinding, governs: bool) -> Text:
    text = ratio_text(finding.ratio) + ("" if finding.check.ok else " NG")
    return Strong(text) if governs else text


def _lighter(result: BeamResult, found: Mapping[str, Mapping[Combination, BeamFinding]]) -> dict[Combination, float]:
    """The rows that a sheet leaves out, with the largest ratio of each. None of them governs or fails."""
    most = {c: max((of[c].ratio for of in found.values() if c in of), default=0.0) for c in result.loaded.rows}
    governing = {c for name, of in found.items() for c, finding in of.items() if finding is result.checks[name]}
    ranked = sorted(most, key=lambda c: (c not in governing, -most[c]))
    return {c: most[c] for c in ranked[_ROWS_PRINTED:] if most[c] <= 1 and c not in governing}


def durations(result: BeamResult) -> dict[Combination, float]:
    """Empty for a material that takes no load duration factor."""
    factors = ((c.base, result.section.duration(acting)) for c, acting in result.loaded.acting.items())
    return {combination: factor.value for combination, factor in factors if factor}


def combinations(result: BeamResult) -> Iterator[Block]:
    names = [name for name in result.checks if name not in PROPORTIONS]
    found = {name: _worst_by_row(result, name) for name in names}
    columns = [{c: _ratio(f, f is result.checks[name]) for c, f in found[name].items()} for name in names]
    head: list[Text] = ["ASCE 7, 2.4.1", *(capital(words_of(name)) for name in names)]
    if factors := durations(result):
        head.insert(1, Symbol("C_D"))
        columns.insert(0, {combination: figure(factor) for combination, factor in factors.items()})
    lighter = _lighter(result, found)
    rows: list[list[Text]] = [
        [Remark(c.name) if c in lighter else c.name, *(column.get(c, "–") for column in columns)]
        for c in result.loaded.rows
    ]
    yield Heading("Ratios by combination")
    yield Table(head, rows, "w" + "r" * (len(head) - 1))
    windy = result.loaded.loading.present & WIND
    told = ["The governing ratio is in bold."]
    if lighter:
        most = ratio_text(max(lighter.values()))
        told.append(f"All {len(rows)} combinations were checked, and the {len(lighter)} lightest reach {most} at most.")
    if DEFLECTION_LIVE in names:
        told.append(f"Live deflection leaves out the dead load{', and takes 0.42W for 0.6W' if windy else ''}.")
    if DEFLECTION_TOTAL in names and result.beam.creep:
        told.append("Total deflection is the worse of that before and after creep.")
    yield Paragraph(" ".join(told), small=True)
