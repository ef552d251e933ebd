"""The sheet of a wall line."""

from collections.abc import Iterator

from beambook.calc.rounding import fixed
from beambook.document.blocks import (
    Bar,
    Block,
    Heading,
    Inline,
    Link,
    Notice,
    Paragraph,
    Table,
    Text,
    TitleBlock,
    capital,
    joined,
)
from beambook.document.first_screen import first_screen
from beambook.inputs.quantities.units import FOOT
from beambook.loads.model import Load
from beambook.members.lateral.checks.anchorage import Anchorage
from beambook.members.lateral.checks.ends import EndForces
from beambook.members.lateral.checks.story import StoryResult
from beambook.members.lateral.design import LineDesign, LineSheet
from beambook.members.lateral.forces.levels import case_of
from beambook.members.lateral.page.elevation import collector_diagrams, elevation
from beambook.members.lateral.page.working import check_rows, working
from beambook.members.lateral.walls import Method
from beambook.sheets.kind import Context
from beambook.sheets.page.parts import mark_in, source_of
from beambook.sheets.page.scope import not_checked
from beambook.standards.asce7.load_types import LoadType
from beambook.standards.sdpws.capacity import Hazard


def line_blocks(sheet: LineSheet, context: Context, brief: bool) -> Iterator[Block]:
    picture = elevation(sheet.lateral, sheet.result, sheet.marks)
    if not isinstance(sheet, LineDesign):
        yield Notice("Not checked", [requirement.text for requirement in sheet.requirements])
        yield picture
        yield TitleBlock(context.project, sheet.member.name)
        return
    yield from first_screen(sheet.outcome(), picture, check_rows(sheet.checks))
    yield TitleBlock(context.project, sheet.member.name)
    yield from _walls(sheet)
    yield from _ends(sheet, context)
    yield from _loads(sheet, context)
    if diagrams := collector_diagrams(sheet.lateral, sheet.result):
        yield Heading("Collectors")
        yield diagrams
    if not brief:
        yield from working(sheet.checks)
    yield not_checked(
        "the studs and headers under gravity load and wind on the wall's face",
        "sheathing that takes wind uplift",
        "drift under wind, which the code does not limit" * (Hazard.WIND in _hazards(sheet)),
        "the foundation",
    )


def _hazards(sheet: LineSheet) -> list[Hazard]:
    return list(next(iter(sheet.result.shears.values())))


def _walls(sheet: LineDesign) -> Iterator[Block]:
    hazards = _hazards(sheet)
    rows: list[list[Text]] = []
    for name, story in sheet.result.stories.items():
        for number, each in enumerate(story.walls, 1):
            wall = each.wall
            method = "" if wall.method is Method.SEGMENTED else f", {wall.method}"
            mark = wall.panel.name if wall.panel else f"{sheet.marks[story.wall_type]}{method}"
            shears = [
                cell
                for shear in each.shears.values()
                for cell in (
                    fixed(shear.allowable.value),
                    f"{fixed(shear.check.demand.value)} / {fixed(shear.check.capacity.value)}",
                )
            ]
            place = f"{fixed(wall.along.start, 2)} to {fixed(wall.along.end, 2)}"
            drift = [fixed(each.drift.demand.value, 2) if each.drift else "–"] * (Hazard.SEISMIC in hazards)
            rows.append(
                [
                    f"{capital(name)} {number}",
                    place,
                    mark,
                    fixed(wall.height, 2),
                    fixed(wall.height / wall.along.length, 2),
                    *shears,
                    *drift,
                    Bar(each.ratio),
                ]
            )
    by_hazard = [head for h in hazards for head in (f"{case_of(sheet.lateral, h).name}, lb", "v / allowed, plf")]
    drifts = ["Drift, in"] * (Hazard.SEISMIC in hazards)
    yield Heading("Walls")
    yield Table(
        ["Wall", "Place, ft", "Type", "h, ft", "h/b", *by_hazard, *drifts, "Ratio"],
        rows,
        "llwrr" + "r" * len([*by_hazard, *drifts]) + "l",
    )
    types = {
        sheet.marks[each.wall_type]: each.wall_type for each in sheet.result.stories.values() if each.has_sheathing
    }
    told = "".join(f" {mark} is {each.sheathed}, on {each.studs}." for mark, each in types.items())
    yield Paragraph(
        f"The walls of a story share its shear by their capacities, to {sheet.lateral.edition.title}.{told}", small=True
    )


def _ends(sheet: LineDesign, context: Context) -> Iterator[Block]:
    hazards, line = _hazards(sheet), sheet.member
    rows: list[list[Text]] = []
    number = 0
    for story in sheet.result.stories.values():
        for wall in story.walls:
            for end in wall.ends:
                number += 1
                below: list[Text] = [
                    Link(mark_in(each.name), each.id) for each in context.carriers if each.support == number
                ]
                on = (
                    joined(", ", below)
                    or capital(line.rests_on(number, is_carried=False).removeprefix("the "))
                    or "Nothing: open"
                )
                rows.append(_end_row(story, end, wall.anchorage, on))
        for post in story.posts:
            on = capital(line.landing(story.braced, post.ends[0].x).removeprefix("the "))
            rows.append(_end_row(story, post.ends[0], post, on))
    couples = [f"P, {hazard}" for hazard in hazards]
    yield Heading("Wall ends")
    yield Table(
        ["Story", "At, ft", *couples, "Dead", "Uplift", "T", "C", "Hold-down", "Post", "On"],
        rows,
        "lr" + "r" * (len(couples) + 4) + "llw",
    )
    yield Paragraph(
        "In pounds. P is the overturning force with that from above, at strength level and before ρ. Dead is the least "
        "that holds the end down, and Uplift is from wind on the roof, both unfactored. T and C are the greatest ASD "
        "pull and push. A member under an end takes P, with overstrength.",
        small=True,
    )


def _end_row(story: StoryResult, end: EndForces, held: Anchorage | None, on: Text) -> list[Text]:
    dead, wind = (end.vertical.get(kind, (0.0, 0.0))[0] for kind in (LoadType.DEAD, LoadType.WIND_UP))
    forces = (*(couple.value for couple in end.couples.values()), dead, -wind, end.tension, end.compression)
    device = (held.device.name if held.device else "None") if held else "Maker's"
    return [
        capital(story.braced.story.name),
        fixed(end.x, 2),
        *map(fixed, forces),
        device,
        str(held.post.piece) if held else "–",
        on,
    ]


def _loads(sheet: LineDesign, context: Context) -> Iterator[Block]:
    line = sheet.member
    if not line.loads:
        yield Paragraph(
            "No dead load is counted against overturning, and no roof uplift or gravity load at the ends.", small=True
        )
        return
    rows: list[list[Text]] = [
        [capital(story), source_of(load, dict(context.names)), _place(load), _amounts(load)]
        for story, load in zip(line.load_stories, line.loads, strict=True)
    ]
    yield Heading("Vertical loads")
    yield Table(["Story", "Load", "Place, ft", "Unfactored"], rows, "lwlw")


def _place(load: Load) -> str:
    places = load.travel[:2] if load.travel else (load.start, load.end)
    return " to ".join(dict.fromkeys(fixed(x / FOOT, 2) for x in places))


def _amounts(load: Load) -> list[Inline]:
    scale, unit = (1, "lb") if load.is_point else (FOOT, "plf")
    figures = (
        (
            amount.type,
            dict.fromkeys(
                fixed(scale * each)
                for each in ((amount.least,) if amount.type.sign < 0 and amount.least else (amount.first, amount.last))
            ),
        )
        for amount in load.amounts
    )
    return [", ".join(f"{kind.letters} {' to '.join(values)}" for kind, values in figures) + f" {unit}"]
