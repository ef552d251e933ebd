"""The keys that are a beam's own: how each is read, and what an editor is told of it."""

import re

from beambook.inputs import fields, measures
from beambook.inputs.fields import FLAG, Field, Log, either, group, listed, scalar
from beambook.inputs.geometry.pitch import PITCH
from beambook.inputs.geometry.spacing import SPACING, between_braces
from beambook.inputs.geometry.spans import SPAN, spans
from beambook.inputs.problems import Refusal, not_one_of, quoted
from beambook.inputs.quantities.units import FOOT
from beambook.inputs.tree import Node, Pairs
from beambook.loads.keys import LOADS
from beambook.materials.demands import AUTO, BRACED, UNBRACED, Edge
from beambook.materials.wood.plate import PLATE
from beambook.members.beam.corner import corner_field
from beambook.members.beam.reading.seat_keys import BEARING
from beambook.sheets.reading.deflection_limits import DEFLECTION
from beambook.sheets.reading.rests_on import RESTS_ON

MAX_SPANS = 12
SPAN_KEYS = ("span", "clear_span", "total_span", "hip", "valley")
_OTHER_WORDS = dict.fromkeys(("fully braced", "full", "continuous", "sheathed"), BRACED) | {"none": UNBRACED}


def _bracing(typed: str) -> Edge:
    words = {"braced": BRACED, "unbraced": UNBRACED, AUTO: AUTO}
    if any(character.isnumeric() for character in typed):
        return between_braces(typed)
    try:
        edge: Edge = fields.choose(typed, words, _OTHER_WORDS)
    except Refusal:
        raise Refusal(not_one_of(typed, "known", [*words, "a spacing such as 2 ft"])) from None
    return edge


def _lateral_support(node: Node, key: str, log: Log) -> dict[str, Edge]:
    """The edges that it speaks of, by name. Anything but a group of keys is about the top edge."""
    return dict(_EDGES.read(node, key, log)) if isinstance(node, Pairs) else {"top": _EDGE.read(node, key, log)}


def _one_overhang(typed: str) -> tuple[float, float]:
    if both := re.fullmatch(r"(?i)(.+?),? (?:(?:at )?(?:each|ea\.?|both) (?:end|side)s?|e\.e\.)", typed.strip()):
        length = measures.read_length(both[1], FOOT, zero=True)
        return length, length
    words = typed.split()
    if len(ends := [word.lower() for word in words if word.lower() in ("left", "right")]) == 1:
        figure = " ".join(word for word in words if word.lower() not in (*ends, "at", "@", "the", "on", "end", "side"))
        length = measures.read_length(figure.rstrip(","), FOOT, zero=True)
        return (length, 0.0) if ends == ["left"] else (0.0, length)
    fix = "Write it like `2 ft right`, `2 ft each end` or `{left: 2 ft, right: 3 ft}`."
    raise Refusal(f"{quoted(typed)} does not say at which end. {fix}")


_EDGE = either(
    scalar(_bracing, "braced", "unbraced", "2 ft", AUTO), listed(measures.length(FOOT, "4 ft", zero=True), 100)
)
_EDGES = group({"top": _EDGE, "bottom": _EDGE}, lambda given, _: given)
_OVERHANGS = group(
    dict.fromkeys(("left", "right"), measures.length(FOOT, "2 ft", zero=True)),
    lambda given, _: (given.get("left", 0.0), given.get("right", 0.0)),
)

KEYS = {
    "span": spans(MAX_SPANS).described("Center to center of bearings. A list makes a continuous beam.").also("spans"),
    "clear_span": spans(MAX_SPANS).described("Face to face of bearings.").also("clear_spans"),
    "total_span": SPAN.described("End to end of a single span without overhangs."),
    "overhang": either(scalar(_one_overhang, "2 ft right", "2 ft each end"), _OVERHANGS)
    .described("From the bearing's center to the tip.")
    .also("cantilever"),
    "spacing": SPACING.described("Makes the member one of a row. Area loads without a `width` take it."),
    "pitch": PITCH.described("The member's slope, rising to the right. Lengths stay on plan."),
    "hip": corner_field("hip"),
    "valley": corner_field("valley"),
    "bearing": BEARING,
    "loads": LOADS.described("Unfactored loads, with positions from the left."),
    "self_weight": FLAG.described("Add the member's weight to the dead load. By default, true."),
    "lateral_support": Field(_lateral_support, {"anyOf": [_EDGE.schema, _EDGES.schema]}).described(
        "How the top edge is held, or each of `top` and `bottom`. By default, at the supports only."
    ),
    "deflection": DEFLECTION,
    "plate": PLATE,
    "rests_on": RESTS_ON,
}
