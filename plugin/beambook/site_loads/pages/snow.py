"""The sheet for snow."""

from collections.abc import Iterator, Sequence

from beambook.calc.expression import Given
from beambook.calc.rounding import DEGREE, FT2, fixed
from beambook.document.blocks import Block, Document, Heading, Paragraph, Working, capital
from beambook.inputs.geometry.pitch import LEVEL
from beambook.loads.figures import asked_for
from beambook.loads.named import NamedLoad
from beambook.loads.of_the_site import Drift
from beambook.sheets.page.working import StepPrinter
from beambook.site_loads.building import RoofShape
from beambook.site_loads.job_site import JobSite
from beambook.site_loads.pages import pictures
from beambook.site_loads.pages.given import given_values
from beambook.site_loads.snow import RoofSnow, Unbalanced, step_drifts, unbalanced
from beambook.site_loads.surcharges import surcharges
from beambook.standards.asce7 import roof_live, snow
from beambook.standards.asce7.load_types import LoadType

_NOT_CHECKED = (
    "Not worked out: drifts at valleys, parapets and across gaps, any drift or sliding snow that is not named here, "
    "rain ponding, solar panels and local amendments."
)


def snow_document(job: JobSite, loads: Sequence[NamedLoad]) -> Document:
    roof = job.snow(job.pitch)
    summary = (
        f"{roof.edition} · ground snow {roof.ground.value:g} psf · {fixed(roof.uniform.value, 1)} psf on a "
        f"{job.pitch} roof"
    )
    return Document("Snow load", summary, list(_blocks(job, roof, loads)))


def _blocks(job: JobSite, roof: RoofSnow, loads: Sequence[NamedLoad]) -> Iterator[Block]:
    printer, building = StepPrinter(), job.building
    is_gable = bool(building and building.roof.shape in (RoofShape.GABLE, RoofShape.HIP))
    reach, overhang = (building.eave_to_ridge, building.roof.overhang) if building else (1.0, 0.0)
    found = [unbalanced(roof, reach, is_simple) for is_simple in (True, False)] if is_gable else []
    sides = list({bool(each.surcharge): each for each in found if each}.values())
    has_ice = bool(overhang and roof.site.has_eave_ice and roof.flat.value)

    cases = [("Uniform", [(0.0, 1.0, roof.uniform.value)]), *(_drawn(each, reach) for each in sides)]
    eave = max(overhang / reach / 2, 0.06)
    cases += [("Ice on the eaves", [(0.0, eave, roof.eave_ice.value), (1 - eave, 1.0, roof.eave_ice.value)])] * has_ice
    yield pictures.snow_cases(cases, job.pitch.rise, is_gable)
    level = " They are at strength level, and take 0.7 in allowable stress design." * (
        job.site.snow_level.to_service < 1
    )
    yield Paragraph(f"Loads are in psf on plan, and each case acts alone.{level}", small=True)
    yield Heading("Uniform load")
    exposure, angle = Given("C_e", roof.site.exposure, name="Exposure factor"), job.pitch.degrees
    yield given_values([roof.ground, exposure, roof.thermal, Given("θ", angle, DEGREE, "Roof angle")])
    yield Working(
        printer.leading_to([roof.uniform, roof_live.reduced(Given("A_T", 200, FT2), Given("F", job.pitch.rise))])
    )
    yield Paragraph("The roof live load is not reduced for area, and never acts with snow.", small=True)
    if sides or has_ice:
        yield Heading("Rafters")
        steps = [step for each in sides for step in (each.leeward, each.windward, *(each.surcharge or ())) if step]
        yield Working(printer.leading_to([*steps, *[roof.eave_ice] * has_ice]))
        told = (
            "Each rafter is checked under these in place of the balanced load. "
            "A ridge takes one leeward side at a time."
        )
        yield Paragraph(told, small=True)
    for load in loads:
        if load.surcharge and not load.base:
            yield from _at_a_step(job, load, printer)
        elif (
            LoadType.SNOW in asked_for(load.figures)
            and not load.base
            and ((load.pitch or LEVEL) != job.pitch or load.roof)
        ):
            yield Heading(f"{capital(load.name)}, at {load.pitch or LEVEL}")
            yield Working(printer.leading_to([(own := job.snow(load.pitch or LEVEL, load)).uniform]) or [own.uniform])
    yield Paragraph(_NOT_CHECKED, small=True)


def _drawn(found: Unbalanced, reach: float) -> tuple[str, list[tuple[float, float, float]]]:
    leeward = found.leeward.value
    if not (found.surcharge and found.windward):
        return "Unbalanced, simple rafters", [(0.5, 1.0, leeward)]
    edge = 0.5 + min(found.surcharge.width.value / reach, 1) / 2
    blocks = [(0.0, 0.5, found.windward.value), (0.5, edge, leeward + found.surcharge.peak.value), (edge, 1.0, leeward)]
    return "Unbalanced, other framing", [block for block in blocks if block[1] > block[0]]


def _at_a_step(job: JobSite, load: NamedLoad, printer: StepPrinter) -> Iterator[Block]:
    shape, lower = load.surcharge, job.snow(load.pitch or LEVEL, load)
    found = surcharges(lower, job.snow(job.pitch), shape) if shape else ()
    yield Heading(capital(load.name))
    length = shape.lower if isinstance(shape, Drift) else snow.SLIDING_WIDTH.value * 1.3
    yield pictures.step(job.surcharge(load), lower.balanced.value, length)
    if isinstance(shape, Drift):
        yield Working(printer.leading_to([step_drifts(lower, *shape).clear]))
    for name, surcharge in found:
        yield Paragraph("Sliding snow:" if name == "sliding" else f"The {name} drift:")
        yield Working(printer.leading_to(surcharge) or list(surcharge))
    if isinstance(shape, Drift):
        drifts = "The greater of the two drifts is taken at each place, on top of the balanced snow."
        yield Paragraph(
            drifts if found else "The balanced snow nearly fills the step, so there is no drift.", small=True
        )
