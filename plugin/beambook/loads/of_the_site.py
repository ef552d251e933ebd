"""The keys of a load that shape what the site gives it, and what the site needs to know of the member."""

import re
from typing import Any, NamedTuple

from beambook.inputs import fields, measures
from beambook.inputs.fields import FLAG
from beambook.inputs.geometry.pitch import PITCH, Pitch
from beambook.inputs.problems import Refusal, quoted
from beambook.inputs.quantities.units import FOOT
from beambook.inputs.tree import Pairs

_LONGEST_ROOF = 1000 * FOOT


class Exposed(NamedTuple):
    """The member that a load lands on. `length` is its shortest span along itself, in inches, and 0 if it has none."""

    pitch: Pitch | None = None
    length: float = 0.0
    spacing: float | None = None
    is_wall: bool = False


class Drift(NamedTuple):
    """At a step down to a lower roof. All are in feet: its height, and the length of each roof square to it."""

    step: float
    upper: float
    lower: float


class Sliding(NamedTuple):
    """From an upper roof. `upper` is from its eave to its ridge, in feet on plan."""

    upper: float
    pitch: Pitch


def _in_feet(typed: str, zero: bool = False) -> float:
    if (length := measures.read_length(typed, FOOT, zero=zero)) > _LONGEST_ROOF:
        raise Refusal(f"{quoted(typed)} is over {_LONGEST_ROOF / FOOT:g} ft. Check its unit.")
    return float(length) / FOOT


def _drift(given: dict[str, Any], _: Pairs) -> Drift:
    if given.keys() != set(Drift._fields):
        raise Refusal("A `drift` needs its `step` and both roofs, like `{step: 8 ft, upper: 28 ft, lower: 10 ft}`.")
    return Drift(**given)


def _sliding(given: dict[str, Any], _: Pairs) -> Sliding:
    if given.keys() != set(Sliding._fields):
        raise Refusal("`sliding` needs the upper roof from eave to ridge, like `{upper: 16 ft, pitch: 6/12}`.")
    return Sliding(**given)


def _distance(typed: str) -> tuple[float, float]:
    parts = re.split(r"(?i)\s+to\s+", typed.strip(), maxsplit=1)
    if len(parts) < 2 or (near := _in_feet(parts[0], zero=True)) >= (far := _in_feet(parts[1])):
        raise Refusal(f"{quoted(typed)} is not a strip. Give its near and far edges from the step, like `0 to 5 ft`.")
    if near and not re.search(r"[^\d.]", parts[0]) and re.search(r"(?i)\d ?(\"|in|[mc]?m)", parts[1]):
        raise Refusal(f"In {quoted(typed)} the first figure may be in feet or in the unit of the second. Add its unit.")
    return near, far


_FEET = fields.scalar(_in_feet, "10 ft")
DISTANCE = fields.scalar(_distance, "0 to 5 ft").described(
    "The strip of a drift, from the step, that this one carries."
)
ZONE = fields.scalar(lambda typed: typed.strip().lower().replace("'", "′"), "1", "2", "3", "4", "5").described(
    "The cladding zone of `wind: site`. By default, the worst."
)
ROOF_KEYS = {
    "Ce": measures.number(0.7, 1.3, "1.0").described("The snow's exposure factor. By default, 1."),
    "Ct": measures.number(0.85, 1.3, "1.1").described("The snow's thermal factor."),
    "slippery": FLAG.described("The roof is slippery and unobstructed, so that snow slides off it."),
}
"""The site has these, and so may a named load, for a roof that is unlike the rest."""
SURCHARGES = {
    "drift": fields.group(dict.fromkeys(Drift._fields, _FEET), _drift).described("Snow that drifts at a step."),
    "sliding": fields.group({"upper": _FEET, "pitch": PITCH}, _sliding).described("Snow that slides off a roof above."),
}
