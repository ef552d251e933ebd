"""From the keys in force to a beam: the rules that involve more than one key."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from beambook.calc.rounding import feet
from beambook.inputs.geometry.pitch import LEVEL, Pitch
from beambook.inputs.geometry.positions import ANYWHERE
from beambook.inputs.keys import Keys
from beambook.inputs.problems import Problem, Refusal
from beambook.loads.model import BALANCED, Load
from beambook.loads.placing import refuse_keys
from beambook.materials.seat import Seat
from beambook.members.beam.corner import Corner
from beambook.members.beam.model import Beam, EdgeBracing, positions
from beambook.members.beam.reading.doubtful_defaults import doubtful_defaults
from beambook.members.beam.reading.keys import SPAN_KEYS
from beambook.members.beam.reading.likely_slips import likely_slips
from beambook.members.beam.reading.seat_keys import seats_of
from beambook.members.beam.reading.sloped_loads import placed
from beambook.sheets.member import common_fields
from beambook.sheets.reading.rests_on import check_rests_on
from beambook.sheets.reading.specified import read_specified

_EXAMPLES = {"material": "sawn", "size": "2x10", "bearing": "3.5 in", "loads": "[{dead: 100 plf}]"}
Lengths = tuple[float, ...]


class _Geometry(NamedTuple):
    spans: Lengths
    seats: tuple[Seat, ...]
    pitch: Pitch
    corner: Corner | None


def read_beam(beam_id: str, keys: Keys) -> Beam:
    _check_each_file(keys)
    beam = _assembled(beam_id, keys)
    return replace(beam, warnings=(*likely_slips(beam), *doubtful_defaults(beam)))


def _check_each_file(keys: Keys) -> None:
    for file, layer in keys.layers.items():
        for key in layer.keys() & {"pitch", "hip", "valley"} if file != keys.file else ():
            reason = "is not allowed in a defaults file, where it would reach the level beams"
            keys.problems.append(layer[key].problem(f"`{key}` {reason}. Give each member its own."))
        if len(spans := [key for key in layer if key in SPAN_KEYS]) > 1:
            keys.problems.append(
                layer[spans[1]].problem(f"`{spans[0]}` and `{spans[1]}` both give the span. Keep one.")
            )
        bracing = layer.get("lateral_support")
        if file != keys.file and bracing and any(isinstance(edge, tuple) for edge in (bracing.value or {}).values()):
            keys.problems.append(bracing.problem("Positions of braces fit one beam only. Give them in its own file."))


def _assembled(beam_id: str, keys: Keys) -> Beam:
    keys.require(_EXAMPLES)
    overhang = keys.given.get("overhang", (0.0, 0.0))
    span_key = next((key for key in SPAN_KEYS if key in keys), None)
    geometry = None
    loads: tuple[Load, ...] = ()
    if span_key is None:
        keys.refuse("", "The span is missing. Add one of `span`, `clear_span` and `total_span`.")
    elif keys.readable(span_key, "bearing", optional=("overhang", "spacing", "pitch")):
        geometry = keys.attempt(lambda: _geometry(keys, span_key, overhang), span_key)
    if geometry:
        supports, length = positions(geometry.spans, overhang)
        loads = tuple(_loads(keys, geometry, supports, length))
        _check_braces(keys, length)
        check_rests_on(keys, len(supports))
    specified = read_specified(keys)
    if keys.problems or not (geometry and specified):
        raise keys.error()
    return Beam(
        **common_fields(beam_id, keys),
        **keys.picked("self_weight", "deflection", "creep", "shear_reduction"),
        lateral_support=EdgeBracing(*[specified.unsaid_edge] * 2)._replace(**keys.given.get("lateral_support", {})),
        material=specified.material,
        size=specified.size,
        plies=specified.plies,
        auto=specified.bounds,
        **geometry._asdict(),
        overhang=overhang,
        loads=tuple(load for load in loads if load.way in ("", BALANCED)),
        other_snow=tuple(load for load in loads if load.way not in ("", BALANCED)),
    )


def _geometry(keys: Keys, key: str, overhang: tuple[float, float]) -> _Geometry:
    typed, pitch = keys.given[key], keys.given.get("pitch", LEVEL)
    corner = typed if isinstance(typed, Corner) else None
    if corner:
        _check_corner(keys, corner, overhang)
        typed, pitch = corner.span, corner.own_pitch
    typed = typed if isinstance(typed, tuple) else (typed,)
    if not typed:
        raise Refusal(f"`{key}` is an empty list. Give at least one span.")
    seats = seats_of(keys, len(typed) + 1, overhang, is_sloped=bool(pitch.rise))
    if key == "total_span" and any(overhang):
        raise Refusal("`total_span` is for a beam without overhangs. Use `span` or `clear_span`.")
    halves = [left.half + right.half for left, right in pairwise(seats)]
    sign = {"clear_span": 1, "total_span": -1}.get(key, 0)
    spans = tuple(length + sign * half for length, half in zip(typed, halves, strict=True))
    for length, span, (left, right) in zip(typed, spans, pairwise(seats), strict=True):
        if span <= left.length - left.half + right.length - right.half:
            raise Refusal(f"The bearings leave no clear span in {feet(length)}. Check the units of both.")
    for length, end in zip(overhang, (seats[0], seats[-1]), strict=True):
        if 0 < length < end.half:
            raise Refusal("The overhang ends inside its bearing. Measure it from the bearing's center.", "overhang")
    return _Geometry(spans, seats, pitch, corner)


def _check_corner(keys: Keys, corner: Corner, overhang: tuple[float, float]) -> None:
    if "pitch" in keys:
        raise Refusal(f"`{corner.name}` gives the member's slope, from the roof's. Remove `pitch`.", "pitch")
    if "spacing" in keys:
        raise Refusal(f"A {corner.name} is not one of a row. Remove `spacing`.", "spacing")
    if overhang[1]:
        raise Refusal(
            f"A {corner.name} ends at the ridge. Its tail is the `left` overhang, at the low end.", "overhang"
        )


def _loads(keys: Keys, geometry: _Geometry, supports: Lengths, length: float) -> Iterator[Load]:
    for entry, draft in enumerate(keys.given.get("loads", ())):
        try:
            if getattr(keys.given.get("material"), "name", "steel") != "steel" or draft.at in (None, ANYWHERE):
                refuse_keys(draft, "{key} go under a point load that has its place, on a steel beam.", "stiffeners")
            loads = placed(draft, supports, length, keys.given.get("spacing"), geometry.pitch, geometry.corner)
            yield from (replace(load, entry=entry) for load in loads)
        except Refusal as refusal:
            keys.problems.append(Problem(keys.file, draft.line_of(refusal.key), str(refusal)))


def _check_braces(keys: Keys, length: float) -> None:
    for edge in keys.given.get("lateral_support", {}).values():
        if isinstance(edge, tuple) and max(edge, default=0) > length + 0.01:
            keys.refuse("lateral_support", f"A brace is off the beam. Positions run from 0 to {feet(length)}.")
