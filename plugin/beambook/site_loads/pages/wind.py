"""The sheet for wind."""

from collections.abc import Iterator

from beambook.calc.expression import Given
from beambook.calc.rounding import FOOT, POUND, fixed
from beambook.document.blocks import Block, Document, Heading, Paragraph, Strong, Table, Text, Working, capital, prose
from beambook.sheets.page.working import StepPrinter
from beambook.site_loads import cladding
from beambook.site_loads.pages import pictures
from beambook.site_loads.pages.given import given_values
from beambook.site_loads.plan import AXES, Axis
from beambook.site_loads.wind import WindLevel, WindLoads, leeward_coefficient, slopes_facing, width_facing
from beambook.standards.asce7 import wind

_AREAS = (10, 20, 50, 100, 200)
_METHOD = (
    "The directional procedure, for an enclosed building on the rectangle that encloses each story. All figures are at "
    "strength level, and take 0.6 in allowable stress design. The internal pressure cancels in the story shears."
)
_NOT_CHECKED = "Not worked out: parapets, open porches, solar panels, tornado loads and local amendments."


def wind_document(loads: WindLoads) -> Document:
    site = loads.velocity.site
    summary = (
        f"{loads.velocity.edition} · {site.speed:g} mph, exposure {site.exposure} · {fixed(loads.qh.value, 1)} "
        "psf at the roof"
    )
    return Document("Wind load", summary, list(_blocks(loads)))


def _blocks(loads: WindLoads) -> Iterator[Block]:
    printer = StepPrinter()
    views = [(f"Wind along {axis}", axis, list(map(_words, loads.along[axis]))) for axis in AXES]
    yield pictures.sections(
        loads.building, views, "The force at each level, and the net pressure on each story's walls"
    )
    rows = [
        [capital(s.name), *(fixed(loads.level(s.name, axis).shear) for axis in AXES)] for s in loads.building.stories
    ]
    yield Table(["Story", *(f"Shear along {axis}, lb" for axis in AXES)], rows, "wrr")
    yield Paragraph(_METHOD, small=True)
    yield Heading("Velocity pressure")
    at, edition = loads.velocity, loads.velocity.edition
    factors = (wind.directionality_factor(), wind.gust_factor(edition), wind.internal_coefficient(edition))
    yield given_values([at.speed, loads.height, at.topography, *factors])
    yield Working(printer.leading_to([loads.qh, *(level.qz for level in loads.along["x"])]))
    for axis in AXES:
        yield Heading(f"Wind along {axis}")
        leeward = {each.name: each for each in (leeward_coefficient(loads, s, axis) for s in loads.building.stories)}
        slopes = slopes_facing(loads, axis)
        yield given_values([wind.WINDWARD_WALL, *leeward.values(), *(slopes[1:] if slopes else ())])
        yield Working(printer.leading_to(face.pressure for level in loads.along[axis] for face in level.faces))
        yield Table(
            ["Level", "Surface", "Area, sq ft", "Net, psf", "Force, lb", "Minimum, lb"],
            [row for level in loads.along[axis] for row in _rows(level)],
            "lwrrrr",
        )
        yield from _torsion(loads, axis)
    yield Paragraph(
        "A story takes the greater of its two shears. The minimum is 16 psf on walls and 8 psf on the roof (27.1.5).",
        small=True,
    )
    yield from _cladding(loads, printer)
    yield Paragraph(_NOT_CHECKED, small=True)


def _words(level: WindLevel) -> tuple[str, str]:
    return f"{fixed(level.force)} lb", f"{level.story.name}: {fixed(level.faces[-1].pressure.value, 1)} psf"


def _rows(level: WindLevel) -> Iterator[list[Text]]:
    for index, (name, area, pressure, minimum, *_) in enumerate(level.faces):
        forces = (fixed(psf.value * area.value) for psf in (pressure, minimum))
        yield [
            "" if index else capital(level.story.name),
            name,
            fixed(area.value, 1),
            fixed(pressure.value, 1),
            *forces,
        ]
    shears = (Strong(fixed(shear)) for shear in (level.shear_by_pressure, level.shear_by_minimum))
    yield ["", Strong("Story shear"), "", "", *shears]


def _torsion(loads: WindLoads, axis: Axis) -> Iterator[Block]:
    if loads.building.full_stories > 2:
        base = loads.along[axis][-1]
        shear, across = Given("V", base.shear, POUND), Given("B", width_facing(base.story, axis), FOOT)
        yield Working([wind.torsional_moment(loads.velocity.edition, shear, across)])
        yield Paragraph(
            "With three stories, the torsional cases 2 and 4 are not waived. They are not checked.", small=True
        )


def _cladding(loads: WindLoads, printer: StepPrinter) -> Iterator[Block]:
    pitch = loads.building.roof.pitch
    yield Heading("Studs and rafters")
    example = cladding.pressures(loads, _AREAS[0], None)
    yield Paragraph(f"For a wall's zone {example.zone}, at {_AREAS[0]} sq ft:")
    yield Working(printer.leading_to([cladding.edge_width(loads), example.inward, example.outward]))
    rows: list[list[Text]] = []
    for name, slope in (("Wall", None), (f"Roof, {pitch}", pitch)):
        by_area = [cladding.by_zone(loads, area, slope) for area in _AREAS]
        rows.append([name, "All, inward", *(fixed(next(iter(zones.values())).inward.value, 1) for zones in by_area)])
        rows += [["", zone, *(fixed(zones[zone].outward.value, 1) for zones in by_area)] for zone in by_area[0]]
    yield Table(["Pressure, psf", "Zone", *(f"{area} sq ft" for area in _AREAS)], rows, "wl" + "r" * len(_AREAS))
    told = (
        "Each member takes the pressure for its own effective area, in the worst zone unless its sheet names another. "
    )
    yield Paragraph(prose(f"{told}An overhang takes more. The edge zones are {{a}} wide."), small=True)
