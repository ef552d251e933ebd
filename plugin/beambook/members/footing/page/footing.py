"""A footing's page: the verdict first, then all that is needed to follow it."""

from collections.abc import Iterator

from beambook.calc.rounding import fixed
from beambook.document.blocks import Bar, Block, Document, Paragraph, SiteHeading, Table, Text, TitleBlock, capital
from beambook.document.first_screen import CheckRow, first_screen
from beambook.members.footing import sizing
from beambook.members.footing.checks.findings import CheckName
from beambook.members.footing.checks.result import FootingResult
from beambook.members.footing.design import FootingDesign, option_of
from beambook.members.footing.page import inputs
from beambook.members.footing.page.checks import FootingWorking, basis
from beambook.members.footing.page.drawing import picture
from beambook.sheets.kind import Context
from beambook.sheets.page.scope import not_checked
from beambook.sheets.page.seismic import about_seismic
from beambook.standards.asce7.load_types import LoadType

_LONG_PROJECTION = (
    "The pad projects more than its thickness. In Seismic Design Categories C to F, IBC chapter 19 allows that of "
    "plain concrete only under a detached house of up to three stories."
)


def footing_document(design: FootingDesign, context: Context, brief: bool) -> Document:
    summary = f"{design.called_out} · {design.product} on {fixed(design.member.soil)} psf soil"
    return Document(design.member.name, summary, list(_blocks(design, context, brief)))


def _blocks(design: FootingDesign, context: Context, brief: bool) -> Iterator[Block]:
    result = design.result
    rows = [
        CheckRow(", ".join(filter(None, (name, finding.place))), finding.check, finding.combination.name)
        for name, finding in result.checks.items()
        if name != CheckName.UPLIFT or result.is_lifted
    ]
    yield from first_screen(design.outcome(), picture(result), rows, [Paragraph(basis(result), small=True)])
    yield TitleBlock(context.project, design.member.name)
    yield from inputs.loads(design, dict(context.names))
    yield from about_seismic(design.member)
    yield from inputs.combinations(result)
    yield from inputs.footing_data(design, context.file)
    if not brief:
        yield from FootingWorking(result).blocks()
    yield from _scope(result)
    if not brief and design.member.size is None:
        yield from _search(result)


def _scope(result: FootingResult) -> Iterator[Block]:
    projection = max(part.projection.value for part in result.shape.cantilevers)
    if not result.is_reinforced and projection > result.pad.size.thickness:
        yield Paragraph(_LONG_PROJECTION, small=True)
    yield not_checked(
        "moment and side load at the base",
        "sliding and settlement",
        "" if result.is_lifted else "uplift, since no load given lifts it",
        "the post's base and anchors",
        "" if LoadType.SEISMIC in result.loading.totals else "seismic load",
    )


def _search(result: FootingResult) -> Iterator[Block]:
    outcome = "The square pad with the least concrete that passes" if result.ok else "The closest square pad"
    yield SiteHeading("Choice of size")
    yield Paragraph(f"{outcome}, in steps of {sizing.STEP} in.")
    rejected = [option_of(smaller) for smaller in sizing.next_smaller(result)] if result.ok else []
    if rejected:
        rows: list[list[Text]] = [[o.size, fixed(o.weight), capital(o.governing), Bar(o.ratio)] for o in rejected]
        yield Table(["Nearest rejected", "Weight, lb", "Rejected for", "Ratio"], rows, "wrll")
