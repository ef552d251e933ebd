"""A beam's page: the verdict first, then all that is needed to follow it."""

from collections.abc import Collection, Iterator

from beambook.document.blocks import Block, Document, Heading, Paragraph, Table, TitleBlock, Working, listed, prose
from beambook.document.first_screen import first_screen
from beambook.members.beam import phrases
from beambook.members.beam.checks.result import DEFLECTION_LIVE, DEFLECTION_TOTAL, BeamResult
from beambook.members.beam.design import BeamDesign
from beambook.members.beam.model import Beam
from beambook.members.beam.page import diagrams, inputs, results, summary
from beambook.members.beam.page.checks import BeamWorking
from beambook.sheets.kind import Context
from beambook.sheets.page.parts import choice_of_section
from beambook.sheets.page.scope import not_checked
from beambook.sheets.page.seismic import has_seismic
from beambook.standards.asce7.load_types import LoadType

_ENVELOPES = "Envelopes of all cases. Positive moment stretches the bottom; deflection is positive upward."


def beam_document(design: BeamDesign, context: Context, brief: bool) -> Document:
    about = f"{design.called_out} · {phrases.support_type(design.member).lower()}, {design.extent}"
    return Document(design.member.name, about, list(_blocks(design, context, brief)))


def _blocks(design: BeamDesign, context: Context, brief: bool) -> Iterator[Block]:
    result, beam, description = design.result, design.member, design.result.section.description
    reactions = summary.reactions(result, context.carriers)
    yield from first_screen(design.outcome(), diagrams.picture(beam), summary.checks(result), reactions)
    yield TitleBlock(context.project, beam.name)
    yield from inputs.loads(result, dict(context.names), brief)
    yield from inputs.data(result, context.file, brief)
    steps = () if brief else description.steps(beam.length * beam.pitch.slope_factor, beam.total_length)
    yield from (_used_values(block) if brief else block for block in description.factors(result.checks))
    yield from (block for block in description.properties(steps) if block != Working(()))
    if not brief:
        yield from _diagrams(result)
        yield from BeamWorking(result, steps).blocks()
        yield from results.combinations(result)
    yield _scope(result, {carrier.support for carrier in context.carriers})
    if not brief and not beam.size:
        yield from choice_of_section(beam.keys, beam.auto, beam.plies, design.ok, design.rejected)


def _used_values(block: Block) -> Block:
    """In a table of design values, a row that ends in a dash is of one that no check uses."""
    return block._replace(rows=[row for row in block.rows if row[-1] != "–"]) if isinstance(block, Table) else block


def _diagrams(result: BeamResult) -> Iterator[Block]:
    yield Heading("Diagrams")
    yield diagrams.chart(result.loaded)
    varies = len(set(results.durations(result).values())) > 2
    not_governing = " A peak with a high {C_D} need not govern." if varies else ""
    yield Paragraph(prose(_ENVELOPES + not_governing), small=True)
    yield from results.equations(result)


def _scope(result: BeamResult, carried: Collection[int]) -> Paragraph:
    beam, limits = result.beam, result.beam.deflection
    deflections = DEFLECTION_LIVE in result.checks or DEFLECTION_TOTAL in result.checks
    bare = [n for n, seat in enumerate(beam.seats, 1) if not seat.plate and not seat.hanger and n not in carried]
    under = "the bearings" if len(bare) == len(beam.seats) else listed(f"R{number}" for number in bare) if bare else ""
    return not_checked(
        under and f"what lies under {under}",
        limits.not_checked,
        "the rise of an overhang" if any(beam.overhang) and limits.overhang != "strict" and deflections else "",
        *result.section.description.not_checked,
        "connections",
        "holes and other cuts" if any(seat.is_cut for seat in beam.seats) else "notches and holes",
        _axial_and_seismic(beam),
        "unbalanced snow on the hip or valley itself"
        if beam.corner and any(LoadType.SNOW in load.from_site for load in beam.loads)
        else "",
        "fire, vibration and ponding",
    )


def _axial_and_seismic(beam: Beam) -> str:
    if has_seismic(beam):
        return "thrust and axial force" if beam.angle else "axial load"
    return "thrust, axial force and seismic load" if beam.angle else "axial and seismic load"
