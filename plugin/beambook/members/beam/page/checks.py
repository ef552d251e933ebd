"""The working of each check."""

import math
from collections.abc import Iterator, Sequence

from beambook.calc.dimensions import feet_and_inches
from beambook.calc.expression import Given, Step, Term, steps_behind
from beambook.calc.rounding import INCH, figure
from beambook.document.blocks import (
    Bar,
    Block,
    Heading,
    Paragraph,
    Strong,
    Symbol,
    Table,
    Text,
    Working,
    capital,
    joined,
    prose,
)
from beambook.materials.demands import BeamFinding
from beambook.materials.wood.keys import ShearReduction
from beambook.members.beam.checks.cuts import NOTCH, NOTCH_BENDING, NOTCH_DEPTH, NOTCH_LENGTH
from beambook.members.beam.checks.deflection import camber
from beambook.members.beam.checks.result import BENDING, DEFLECTION_LIVE, DEFLECTION_TOTAL, PLATE, SHEAR, BeamResult
from beambook.members.beam.checks.shear import relief
from beambook.members.beam.checks.textbook import derivation
from beambook.members.beam.model import Beam
from beambook.members.beam.phrases import pattern_text
from beambook.sheets.findings import PROPORTIONS, SLENDERNESS, words_of, worst
from beambook.sheets.joints import CRUSHING
from beambook.sheets.page.working import StepPrinter

_CONTACT = "The area of contact is {ℓ_c} along this beam and {b_c} across it. {R} is the reaction of one member."
_CUT_TITLES = {
    NOTCH_DEPTH: "Depth of the cut",
    NOTCH_LENGTH: "Length of the cut",
    NOTCH: "Shear at the cut",
    NOTCH_BENDING: "Bending at the cut",
}


def worst_at_each_place(result: BeamResult, name: str) -> list[BeamFinding]:
    """From left to right. A span's deflections up and down count as one place."""
    by_place: dict[str, list[BeamFinding]] = {}
    for finding in result.findings(name):
        by_place.setdefault(finding.place.removesuffix(", up").removesuffix(", down"), []).append(finding)
    return sorted(map(worst, by_place.values()), key=lambda finding: finding.x)


class BeamWorking:
    """Writes the checks in order, and shows each step once."""

    def __init__(self, result: BeamResult, shown: Sequence[Step]) -> None:
        self._result = result
        self._description = result.section.description
        self._shown: list[Term] = list(shown)
        self._printer = StepPrinter()

    def blocks(self) -> Iterator[Block]:
        yield from self._bending()
        yield from self._shear()
        yield from self._deflection()
        yield from self._bearing()
        yield from self._cuts()

    def _new(self, terms: Sequence[Term]) -> list[Given]:
        """The steps to `terms`, less those shown already and those that the last line for their symbol repeats."""
        steps = list(steps_behind(terms, self._shown))
        self._shown += steps
        return self._printer.unprinted(steps)

    def _worked(
        self,
        finding: BeamFinding,
        title: str = "Governing case",
        before: Sequence[Term] = (),
        after: Sequence[Term] = (),
    ) -> Iterator[Block]:
        loaded, effect, check = self._result.loaded, finding.effect, finding.check
        where = f"{finding.place}, at x = {feet_and_inches(finding.x)}{pattern_text(loaded, finding)}"
        yield Paragraph([Strong(f"{title}: {finding.combination.name}"), f", {where}."])
        lines = self._new(before)
        if formula := derivation(loaded, finding):
            lines += self._new([formula])
            self._shown.append(effect)
        elif not isinstance(effect, Step):
            lines.append(Given(effect.symbol, effect.value, effect.unit, f"{effect.name}, from the solver"))
        lines += self._new([check.demand, check.capacity, *after])
        yield Working(lines, check)

    def _places(self, name: str) -> Iterator[Block]:
        """The worst case at each place, unless all are alike."""
        findings = worst_at_each_place(self._result, name)
        if len({(f.combination, figure(f.effect.value), figure(f.check.capacity.value)) for f in findings}) < 2:
            return

        def figures(finding: BeamFinding) -> list[Given]:
            return list(dict.fromkeys([finding.effect, finding.check.demand, finding.check.capacity]))

        head: list[Text] = [[Symbol(given.symbol), f", {given.unit.text}"] for given in figures(findings[0])]
        rows: list[list[Text]] = [
            [
                capital(finding.place),
                finding.combination.name,
                feet_and_inches(finding.x),
                *(figure(given.value, given.unit) for given in figures(finding)),
                Bar(finding.ratio),
            ]
            for finding in findings
        ]
        head = ["Worst at each place", "Combination", Symbol("x"), *head, "Ratio"]
        yield Table(head, rows, "wl" + "r" * (len(head) - 3) + "l")

    def _bending(self) -> Iterator[Block]:
        result = self._result
        finding = result.checks[BENDING]
        yield Heading("Bending")
        yield from self._worked(finding)
        told = self._description.note(BENDING, finding)
        if self._printer.has_printed("w"):
            told += " A subscripted {w} is the sum of the uniform loads of that type."
            told += " {w_D} includes the self-weight." * result.beam.self_weight
        yield Paragraph(prose(told), small=True)
        yield from self._places(BENDING)
        if slender := result.checks.get(SLENDERNESS):
            yield Paragraph([Strong("Slenderness"), f" of the compression edge: {slender.place}."])
            yield Working(self._new([slender.check.demand]), slender.check)

    def _shear(self) -> Iterator[Block]:
        yield Heading("Shear")
        finding = self._result.checks[SHEAR]
        yield from self._worked(finding)
        unreduced = self._new(finding.asides())
        if unreduced and not any(math.isclose(line.value, finding.check.demand.value) for line in unreduced):
            yield Working(unreduced)
        yield Paragraph(prose(self._shear_note(finding)), small=True)

    def _shear_note(self, finding: BeamFinding) -> str:
        beam, section = self._result.beam, self._result.section
        if not relief(beam, section):
            if beam.is_side_loaded and section.shear_relief:
                return "Loads near the supports count in full, since members hang on its side."
            return self._description.note(SHEAR, finding) or "Loads near the supports count in full."
        origin = "face" if beam.shear_reduction is ShearReduction.FACE else "center"
        along = ", along the member," if beam.angle else ""
        cut = "at a cut, " if any(seat.is_cut for seat in beam.seats) else ""
        return (
            f"Distributed load within {{d}}{along} of a bearing's {origin} is left out, and a point load at "
            f"{{x}} < {{d}} counts {{x}}/{{d}}. There is no reduction {cut}where a support holds the beam down, "
            "or in a span shorter than 2{d}. The shear everywhere else is checked in full."
        )

    def _deflection(self) -> Iterator[Block]:
        result, section = self._result, self._result.section
        yield Heading("Deflection")
        for name in (DEFLECTION_LIVE, DEFLECTION_TOTAL):
            if name in result.checks:
                finding, stiffness = result.checks[name], section.shear_stiffness or section.bending_stiffness
                yield from self._worked(finding, capital(words_of(name)), [stiffness], finding.asides())
                yield from self._places(name)
            else:
                limit = result.beam.deflection[name == DEFLECTION_TOTAL]
                reason = "the beam has dead load only" if limit else "its limit is set to none"
                yield Paragraph([Strong(capital(words_of(name))), f" is not checked: {reason}."])
        if suggested := camber(result.loaded):
            yield Working(self._new([suggested]))
        told = ["Shear deflection is included."] if section.shear_stiffness else []
        if result.beam.angle:
            told.append("Deflection is square to the member, and its limit is on the sloped length.")
        if any(result.beam.overhang):
            way = "sag or rise" if result.beam.deflection.overhang == "strict" else "sag"
            told.append(f"An overhang's {way} is measured against twice its length.")
        if result.beam.creep:
            told.append("Total deflection is tried both before and after creep, which multiplies the dead load's part.")
        if told:
            yield Paragraph(" ".join(told), small=True)

    def _bearing(self) -> Iterator[Block]:
        result = self._result
        yield Heading("Bearing")
        for name in dict.fromkeys((*result.section.at_supports, *result.section.under_loads)):
            if governing := result.checks.get(name):
                title = "Governing case" if name == "bearing" else capital(words_of(name))
                yield from self._worked(governing, title, after=governing.asides())
                yield from self._supports(name) if name == "bearing" else self._places(name)
                if note := _sloped_bearing(result.beam, name) or self._description.note(name, governing):
                    yield Paragraph(prose(note), small=True)
        if plate := result.checks.get(PLATE):
            yield from self._worked(plate, "Plate")
            yield from self._places(PLATE)
        if crushing := result.checks.get(CRUSHING):
            yield from self._worked(crushing, "Crushing")
            yield Paragraph(prose(_CONTACT), small=True)

    def _supports(self, name: str) -> Iterator[Block]:
        """The worst case at each support, unless all are alike. Each kind of seat has its own symbols."""
        beam, rows = self._result.beam, []
        heads: dict[int, dict[Symbol, str]] = {}
        for finding in worst_at_each_place(self._result, name):
            support = beam.supports.index(finding.x)
            length = Given("ℓ_b", beam.bearings[support], INCH)
            given = [finding.effect, length, *finding.asides(), finding.check.demand, finding.check.capacity]
            given = list(dict.fromkeys(given))
            for column, each in enumerate(given):
                heads.setdefault(column, {})[Symbol(each.symbol)] = each.unit.text
            figures = (figure(each.value, each.unit) for each in given)
            row: list[Text] = [f"R{support + 1}", finding.combination.name, *figures, Bar(finding.ratio)]
            rows.append(row)
        if len({tuple(row[1:-1]) for row in rows}) > 1:
            head: list[Text] = [[*joined(" or ", list(each)), f", {max(each.values())}"] for each in heads.values()]
            yield Table(["Support", "Combination", *head, "Ratio"], rows, "lw" + "r" * len(head) + "l")

    def _cuts(self) -> Iterator[Block]:
        result = self._result
        if not any(seat.is_cut for seat in result.beam.seats):
            return
        yield Heading("Notches and birdsmouths")
        for name, title in _CUT_TITLES.items():
            if finding := result.checks.get(name):
                if name in PROPORTIONS:
                    yield Paragraph([Strong(title), f", at {finding.place}."])
                    yield Working(self._new([finding.check.demand, finding.check.capacity]), finding.check)
                else:
                    yield from self._worked(finding, title)
                yield from self._places(name)
        told = "A cut in the bottom edge is taken to be in tension under every load, and takes the full shear."
        if NOTCH_BENDING in result.checks:
            told += " The support holds the net section against buckling, so {C_L} = 1 there."
        yield Paragraph(prose(told), small=True)


def _sloped_bearing(beam: Beam, check: str) -> str:
    if check != "bearing" or not any(seat.birdsmouth for seat in beam.seats):
        return ""
    told = "A birdsmouth bears on its level seat, at an angle to the grain, and takes no {C_b}."
    if not all(seat.birdsmouth for seat in beam.seats):
        told += " With no seat cut, the part of the reaction square to the member bears on its edge."
    return told
