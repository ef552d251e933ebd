"""The sheet of a diaphragm."""

from collections.abc import Iterator

from beambook.calc.rounding import fixed, ratio_text
from beambook.document.blocks import Block, Heading, Paragraph, Table, Text, TitleBlock, capital
from beambook.document.drawing import Picture
from beambook.document.first_screen import first_screen
from beambook.document.svg import text
from beambook.members.lateral.design import DiaphragmDesign
from beambook.members.lateral.page import sketch
from beambook.members.lateral.page.plan import Plan
from beambook.members.lateral.page.working import check_rows, working
from beambook.sheets.kind import Context
from beambook.sheets.page.scope import not_checked
from beambook.standards.sdpws.capacity import Hazard


def diaphragm_blocks(design: DiaphragmDesign, context: Context, brief: bool) -> Iterator[Block]:
    yield from first_screen(design.outcome(), _picture(design), check_rows(design.checks))
    yield TitleBlock(context.project, design.member.name)
    yield from _bays(design)
    if not brief:
        yield from working(design.checks)
    yield not_checked(
        "openings, such as a stair",
        "the panels under gravity load and wind uplift",
        "ties to concrete or masonry walls",
    )


def _picture(design: DiaphragmDesign) -> Picture:
    """It shows the bays of the direction in which the shear is worst."""
    plan = Plan(design.lateral, design.member.story, 130)
    ratios = [(each, max(check.value for check in each.shears.values())) for each in design.result.bays]
    axis = max(ratios, key=lambda pair: pair[1])[0].axis
    parts = [part for direction in design.directions for line in direction.lines for part in plan.grid_line(line)]
    for each, ratio in (pair for pair in ratios if pair[0].axis == axis):
        for edge in each.bay.edges:
            x, y = (edge, each.bay.span) if axis == "x" else (each.bay.span, edge)
            parts.append(plan.area(x, y, sketch.color_of(ratio), 0.16))
            across, down = plan.at(sum(x) / 2, sum(y) / 2)
            parts += (
                []
                if each.bay.is_cantilever
                else [text(across, down + 4, f"{'↔' if axis == 'x' else '↕'} {ratio_text(ratio)}")]
            )
    return plan.picture(parts, f"The bays of the diaphragm under force along {axis}, with their ratios in shear.")


def _bays(design: DiaphragmDesign) -> Iterator[Block]:
    hazards = list(design.result.bays[0].shears)
    rows: list[list[Text]] = [
        [
            each.axis,
            capital(each.bay.name),
            *(fixed(length, 2) for length in (each.bay.span.length, each.bay.depth)),
            *(f"{fixed(check.demand.value)} / {fixed(check.capacity.value)}" for check in each.shears.values()),
            fixed(each.bay.forces[each.chord_hazard].moment),
            fixed(each.chord.check.demand.value),
            fixed(each.deflection.value, 2),
        ]
        for each in design.result.bays
    ]
    shears = [f"{capital(hazard)}: v / allowed, plf" for hazard in hazards]
    yield Heading("Bays")
    yield Table(
        ["Along", "Bay", "Span, ft", "Depth, ft", *shears, "M, ft-lb", "Chord, lb", "Deflection, in"],
        rows,
        "lw" + "r" * (5 + len(shears)),
    )
    loads = "; ".join(
        f"{hazard} along {direction.axis}, {fixed(level.force)} lb"
        + f" (at least {fixed(level.diaphragm)} lb)" * (level.diaphragm > level.force + 0.5)
        for direction in design.directions
        for hazard, level in direction.levels.items()
    )
    least = " Seismic load is the greater of ρFx and Fpx (ASCE 7, 12.10.1.1)." * (Hazard.SEISMIC in hazards)
    yield Paragraph(
        "The level takes, at strength level: "
        f"{loads}.{least} The table is at ASD level, to {design.lateral.edition.title}. "
        "Each bay is a simple span, with the depth that it has all along. Its deflection is at strength level, with a "
        "chord splice every 16 ft, and has no limit.",
        small=True,
    )
