"""The keys that are a footing's own: how each is read, and what an editor is told of it."""

from beambook.inputs import measures
from beambook.inputs.fields import scalar
from beambook.inputs.problems import Refusal, quoted
from beambook.inputs.quantities import units
from beambook.inputs.quantities.units import FOOT, INCH, Measure
from beambook.loads.keys import LOADS
from beambook.members.footing.reading import callouts
from beambook.standards.aci.materials import LEAST_STRENGTH, MOST_STRENGTH

_DEEPEST_COVER = 10 * FOOT


def _psf(typed: str) -> float:
    usual = "Write it like `1500 psf`."
    value, kind = units.quantity(typed, usual)
    if kind not in (Measure.PRESSURE, None):
        raise Refusal(f"{quoted(typed)} is {kind}, but a pressure on soil is needed here. {usual}")
    return round(value * FOOT**2, 6) if kind else value


def _soil_cover(typed: str) -> float:
    depth = measures.read_length(typed, INCH, zero=True)
    if depth != measures.signed_length(typed, FOOT) and depth < 6:
        raise Refusal(f"{quoted(typed)} may be in feet or in inches. Give its unit, like `18 in` or `2 ft`.")
    if depth > _DEEPEST_COVER:
        raise Refusal(f"{quoted(typed)} is over the limit of 10 ft. Check the number and its unit.")
    return depth


KEYS = {
    "size": scalar(callouts.size, "24x24x10", "auto", completes=callouts.goes_on_to_bars).described(
        "Of a footing: in inches, with the thickness last."
    ),
    "soil": scalar(measures.bounded(_psf, 250, 20_000, "psf"), "1500 psf")
    .described("The gross allowable soil pressure. By default, 1500 psf.")
    .also("soil_pressure", "qa"),
    "concrete": measures.measured(Measure.STRESS, LEAST_STRENGTH, MOST_STRENGTH, "psi", "2500 psi")
    .described("The concrete's compressive strength. By default, 2500 psi.")
    .also("f'c", "f′c"),
    "bars": scalar(callouts.bars, "(4) #4", "none", completes=callouts.lacks_its_bar_size)
    .described("A footing's Grade 60 bars, each way. By default, none.")
    .also("rebar"),
    "post": scalar(callouts.post, "5.5x5.5").described("What stands on a footing. By default, the linked post."),
    "base_plate": scalar(callouts.plate, "8x8", "none").described("The steel plate or base under a footing's post."),
    "soil_cover": scalar(_soil_cover, "18 in").described("The depth of soil on top of a footing. By default, none."),
    "loads": LOADS.described("On a footing: unfactored loads at its center."),
}
