"""The sections of a footing's page that repeat its inputs, and combine its loads."""

from collections.abc import Iterator, Mapping
from itertools import zip_longest

from beambook.calc.dimensions import inches
from beambook.calc.rounding import fixed
from beambook.document.blocks import (
    Block,
    Facts,
    Heading,
    Paragraph,
    Remark,
    Strong,
    Table,
    Text,
    capital,
)
from beambook.loads.model import Load
from beambook.loads.reactions import Range
from beambook.members.footing.checks import soil
from beambook.members.footing.checks.loading import FootingCase, heaviest
from beambook.members.footing.checks.result import FootingResult
from beambook.members.footing.design import FootingDesign
from beambook.sheets.page.parts import size_of, source_of, sourced
from beambook.standards.aci import reduction_factors as phi
from beambook.standards.aci.plain_concrete import effective_thickness
from beambook.standards.asce7.load_types import LoadType, SnowLevel

_MOST_SHOWN = 4


def _strength_rests_on(result: FootingResult) -> Iterator[tuple[str, str]]:
    """With these, a brief sheet's capacities can be worked again."""
    if result.bars and result.is_reinforced:
        yield "Depth to the bars", f"{inches(result.bars.depth.value)} in"
        factors = {"bending": phi.TENSION_CONTROLLED, "shear": phi.SHEAR, "bearing": phi.BEARING}
        yield "φ", ", ".join(f"{factor.value:.2f} in {action}" for action, factor in factors.items())
    else:
        yield "Effective thickness", f"{inches(effective_thickness(result.shape.thickness).value)} in"
        yield "φ", f"{phi.PLAIN.value:.2f}"


def footing_data(design: FootingDesign, file: str) -> Iterator[Block]:
    footing, pad = design.member, design.result.pad
    weight = f"{fixed(soil.own_weight(design.result.shape).value)} lb at {soil.CONCRETE_WEIGHT.value:g} pcf"
    cover = f"{inches(pad.soil_cover)} in at {soil.SOIL_WEIGHT.value:g} pcf" if pad.soil_cover else "None"
    rows: list[tuple[str, str, Text]] = [
        ("Size", "size", size_of(f"{pad.size} in", bool(footing.size))),
        ("Code", "code", f"{pad.aci}, with {footing.code.companions}"),
        ("Concrete", "concrete", f"{fixed(pad.concrete)} psi, normalweight"),
        ("Allowable soil", "soil", f"{fixed(pad.soil)} psf, gross"),
        ("Bars", "bars", f"{pad.bars} each way, Grade 60" if pad.bars else "None"),
        ("Soil on top", "soil_cover", cover),
        ("Post", "", [f"{pad.post} in", *([] if footing.post else [Remark(", by its link")])]),
        ("Base plate", "base_plate", f"{pad.base_plate} in" if pad.base_plate else "None"),
        *((label, "", text) for label, text in _strength_rests_on(design.result)),
        ("Weight", "", weight),
        ("Volume", "", f"{fixed(pad.size.volume / 36**3, 2)} cu yd"),
    ]
    yield Heading("Footing data")
    yield Facts(
        [*((label, sourced(footing.keys, key, text, bool(key))) for label, key, text in rows), ("File", Remark(file))]
    )
    if pad.base_plate and not footing.post and pad.post.length == pad.post.width:
        yield Paragraph("A round post is taken as the square of the same area.", small=True)
    if footing.notes:
        yield Paragraph([Strong("Notes: "), *sourced(footing.keys, "notes", footing.notes)])


def _forces(forces: Range) -> str:
    """Zero is always in the range of a load that comes and goes, and is left unsaid."""
    ends = [end for end in dict.fromkeys(map(fixed, forces)) if end != "0"]
    return " to ".join(ends) or "–"


def _of_type(load: Load, kind: LoadType) -> Range:
    ranges = (Range(a.first if a.least is None else a.least, a.first) for a in load.amounts if a.type is kind)
    return next(ranges, Range(0, 0))


def loads(design: FootingDesign, names: Mapping[str, str]) -> Iterator[Block]:
    footing, totals = design.member, design.result.loading.totals
    rows: list[list[Text]] = [
        [source_of(load, names), *(_forces(_of_type(load, kind)) for kind in totals)] for load in footing.loads
    ]
    if len(rows) > 1:
        rows.append([Strong("Total"), *(Strong(_forces(total)) for total in totals.values())])
    told = "Unfactored, in pounds, downward positive."
    if any(total.least < 0 for total in totals.values()):
        told += " Each type is at its most for the downward checks, and at its least for uplift."
    if footing.snow is SnowLevel.STRENGTH and LoadType.SNOW in totals:
        told += " Snow is at strength level, as in ASCE 7-22."
    yield Heading("Loads")
    head = ["As given", *(f"{capital(kind.words)}, {kind.letters}" for kind in totals)]
    yield Table(head, rows, "w" + "r" * len(totals))
    yield Paragraph(told, small=True)


def combinations(result: FootingResult) -> Iterator[Block]:
    """The downward ones, with the governing one of each level in bold."""

    def cells(cases: list[FootingCase]) -> Iterator[list[Text]]:
        for case in sorted(cases, key=lambda case: -case.load.value)[:_MOST_SHOWN]:
            texts = case.combination.name, fixed(case.load.value)
            yield [Strong(text) if case is heaviest(cases) else text for text in texts]

    loading = result.loading
    blank: list[Text] = ["", ""]
    rows = [[*a, *b] for a, b in zip_longest(cells(loading.service), cells(loading.factored), fillvalue=blank)]
    yield Table(
        ["Heaviest at service level, for the soil", "lb", "At strength level, for the concrete", "lb"], rows, "wrwr"
    )
