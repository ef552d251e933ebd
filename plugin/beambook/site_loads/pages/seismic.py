"""The sheet for seismic load."""

from collections.abc import Iterator

from beambook.calc.rounding import fixed
from beambook.document.blocks import Block, Document, Heading, Paragraph, Strong, Table, Text, Working, capital, prose
from beambook.sheets.page.working import StepPrinter
from beambook.site_loads.pages import pictures
from beambook.site_loads.pages.given import given_values
from beambook.site_loads.plan import Axis
from beambook.site_loads.seismic import Earthquake, SeismicLevel, SeismicLoads
from beambook.standards.asce7.seismic import may_limit_by_period

_METHOD = (
    "The equivalent lateral force procedure. Forces are at strength level and before {ρ}, and are the same along both "
    "axes. They take 0.7 in allowable stress design."
)
_NOT_CHECKED = "Not checked: irregularities, the height limits of other systems, and local amendments."


def seismic_document(quake: Earthquake, loads: SeismicLoads | None) -> Document:
    shear = f" · base shear {fixed(loads.base_shear.value)} lb" if loads else ""
    return Document(
        "Seismic load", f"{quake.edition} · design category {quake.category}{shear}", list(_blocks(quake, loads))
    )


def _blocks(quake: Earthquake, loads: SeismicLoads | None) -> Iterator[Block]:
    printer = StepPrinter()
    if loads:
        words = [
            (f"{fixed(each.force.value)} lb", f"{each.story.name}: shear {fixed(each.shear)} lb")
            for each in loads.levels
        ]
        across: Axis = "y" if loads.building.roof.ridge == "x" else "x"
        yield pictures.sections(loads.building, [("Along either axis", across, words)], "The force at each level")
        head = ["Story", "Height, ft", "Weight, lb", "Force, lb", "Shear, lb", "Diaphragm, lb"]
        yield Table(head, list(map(_row, loads.levels)), "wrrrrr")
        yield Paragraph(prose(_METHOD), small=True)
    yield Heading("Site and system")
    system = (quake.r, quake.rho, quake.omega, quake.cd)
    yield given_values([quake.s1, *(quake.coefficients or (quake.sds, quake.sd1)), *system])
    if quake.coefficients:
        yield Working(printer.leading_to([quake.sds, quake.sd1]))
    site_class = f"Site class {quake.site.site_class or 'by default'}, and Risk Category II"
    yield Paragraph(f"{site_class}. The design category is {quake.category} (11.6).")
    if loads:
        yield Heading("Seismic weight")
        rows = [row for level in loads.levels for row in _weights(level)]
        yield Table(["Level", "Item", "psf", "Area, sq ft", "Weight, lb"], rows, "lwrrr")
        yield Heading("Base shear")
        yield Working(printer.leading_to([loads.period, loads.base_shear]))
        if quake.category != "A" and not may_limit_by_period(quake.edition, quake.site.site_class, quake.site.s1):
            yield Paragraph(prose("On this site, 11.4.8 leaves {C_s} without its upper limit."), small=True)
        yield Heading("Forces by level")
        for level in loads.levels:
            yield Paragraph(Strong(f"Top of {level.story.name}"))
            yield Working(printer.leading_to([level.force, level.diaphragm]))
    yield Paragraph(_NOT_CHECKED, small=True)


def _row(level: SeismicLevel) -> list[Text]:
    forces = (level.weight.total, level.force.value, level.shear, level.diaphragm.value)
    return [capital(level.story.name), fixed(level.height, 2), *map(fixed, forces)]


def _weights(level: SeismicLevel) -> Iterator[list[Text]]:
    for index, item in enumerate(level.weight.items):
        spread = ("–" if figure is None else fixed(figure, 1) for figure in (item.psf, item.area))
        yield ["" if index else capital(level.story.name), item.name, *spread, fixed(item.pounds)]
    yield ["", Strong("Total"), "", "", Strong(fixed(level.weight.total))]
