"""The first sheet of a lateral system: a plan of each story, and how its forces reach the lines."""

from collections.abc import Iterator

from beambook.calc.rounding import fixed
from beambook.document.blocks import (
    Banner,
    Bar,
    Block,
    Facts,
    Heading,
    Link,
    Muted,
    Paragraph,
    SiteNotice,
    Table,
    Text,
    TitleBlock,
    capital,
    joined,
    listed,
    verdict_of,
)
from beambook.members.lateral.design import LateralSheet
from beambook.members.lateral.forces.distribution import Direction
from beambook.members.lateral.forces.levels import case_of
from beambook.members.lateral.model import Bracing
from beambook.members.lateral.page import sketch
from beambook.members.lateral.page.plan import story_plan
from beambook.sheets.kind import Context
from beambook.site_loads.plan import other_axis


def overview_blocks(sheet: LateralSheet, context: Context) -> Iterator[Block]:
    lateral = sheet.member
    failing = [Link(part.member.name, part.member.id) for part in sheet.parts if not part.ok]
    others = [
        f"line {line.label}"
        for line in lateral.lines
        if any(each.bracing is Bracing.BY_OTHERS for each in line.stories)
    ]
    left = f" Bracing by others, on {listed(others)}, is not checked." if others else ""
    told: Text = (
        ["Failing: ", *joined("; ", failing), f".{left}"] if failing else f"Every wall and diaphragm passes.{left}"
    )
    yield Banner(verdict_of(not failing).word, told)
    if sheet.warnings:
        yield SiteNotice("Warnings", sheet.warnings)
    yield TitleBlock(context.project, lateral.name)
    yield Facts(list(_basis(sheet)), wide=True)
    for story in lateral.building.stories:
        yield Heading(capital(story.name))
        yield story_plan(lateral, story, sheet.results, sheet.marks)
        directions = [each for each in sheet.directions if each.story.name == story.name]
        hazards = list(directions[0].levels)
        forces = [f"{hazard.letter} {part}" for hazard in hazards for part in ("added", "from above", "shear")]
        rows = [row for direction in directions for row in _rows(sheet, direction)]
        yield Table(
            ["Line", "At, ft", "Width, ft", *forces, "Walls, ft", "Ratio"], rows, "wlr" + "r" * (len(forces) + 1) + "l"
        )
    yield Paragraph(
        f"A dot is a hold-down. {sketch.KEY} Forces are in pounds, at strength level and before ρ, for wind (W) and "
        "seismic load (E). Width is half of the bay on each side, with any overhang.",
        small=True,
    )


def _basis(sheet: LateralSheet) -> Iterator[tuple[str, Text]]:
    lateral = sheet.member
    levels = [(hazard, level) for direction in sheet.directions for hazard, level in direction.levels.items()]
    cases = listed(dict.fromkeys(case_of(lateral, hazard).name for hazard, _ in levels))
    yield (
        "Method",
        f"{lateral.edition.title} and {lateral.code.nds}, allowable stress design under {cases}. "
        "The diaphragms are flexible.",
    )
    source = dict.fromkeys(f"{hazard} {'as typed' if level.is_typed else 'from the site'}" for hazard, level in levels)
    yield "Forces", f"{capital(listed(source))}. Wind is spread by the area that it meets, and seismic force by weight."
    if quake := lateral.site.earthquake:
        irregular = (
            "Collectors take 25% more, as for an irregular building."
            if lateral.is_irregular
            else "The building is regular."
        )
        figures = f"ρ = {quake.rho.value:g}, Ω₀ = {quake.omega.value:g}, Cd = {quake.cd.value:g}"
        yield "Seismic", f"Category {quake.category}, {figures}, drift limit {lateral.drift_limit:g}h. {irregular}"
    if lateral.notes:
        yield "Notes", lateral.notes


def _rows(sheet: LateralSheet, direction: Direction) -> Iterator[list[Text]]:
    results = {result.line.label: result for result in sheet.results}
    for index, line in enumerate(direction.lines):
        beside = [bay for bay in direction.bays if index in next(iter(bay.forces.values())).lines]
        width = sum(bay.span.length / (1 if bay.is_cantilever else 2) for bay in beside)
        forces = [
            force
            for each in direction.shears[line.label].values()
            for force in (each.added, each.from_above, each.total)
        ]
        found, braced = results[line.label].stories.get(direction.story.name), line.in_story(direction.story)
        yield [
            Link(f"Line {line.label}", line.id),
            f"{other_axis(line.axis)} = {fixed(line.coordinate, 2)}",
            fixed(width, 2),
            *(fixed(force) if force else "–" for force in forces),
            fixed(sum(each.wall.along.length for each in found.walls), 2)
            if found
            else capital(braced.bracing if braced else ""),
            Bar(max(finding.ratio for _, finding in found.findings)) if found else "Not checked",
        ]
    brought = [
        cell
        for hazard, level in direction.levels.items()
        for cell in (
            fixed(level.force),
            fixed(sum(offset.shears[hazard] for offset in direction.offsets)) if direction.offsets else "",
            "",
        )
    ]
    offsets = (
        f", and {listed(f'line {offset.line.label}' for offset in direction.offsets)} on the floor"
        if direction.offsets
        else ""
    )
    yield [Muted(f"Level, along {direction.axis}{offsets}"), "", "", *map(Muted, brought), "", ""]
