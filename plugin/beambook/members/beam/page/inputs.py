"""The sections of a beam's page that repeat its inputs."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from beambook.calc.dimensions import feet_and_inches, inches
from beambook.calc.rounding import INCH, PLF, POUND, figure, fixed, quantity
from beambook.document.blocks import (
    Block,
    Facts,
    Heading,
    Inline,
    Paragraph,
    Remark,
    Strong,
    Table,
    Text,
    capital,
    listed,
    prose,
)
from beambook.loads.model import WINDWARD, Load
from beambook.materials.demands import AUTO, BRACED, UNBRACED, Edge
from beambook.materials.seat import Seat
from beambook.materials.wood.keys import ShearReduction
from beambook.members.beam import phrases
from beambook.members.beam.checks.loading import with_strip
from beambook.members.beam.checks.result import BeamResult
from beambook.members.beam.checks.shear import relief
from beambook.members.beam.model import Beam
from beambook.sheets.page.parts import size_of, source_of, sourced
from beambook.sheets.page.scope import SNOW_NOTE
from beambook.sheets.page.seismic import about_seismic
from beambook.sheets.reading.deflection_limits import Limit
from beambook.standards.asce7.load_types import LoadType, SnowLevel
from beambook.standards.nds.design_values import DURATIONS

_Row = tuple[str, str, str | list[Inline]]
"""A label, the key that it comes from, and its text."""

_ON_A_BRIEF_SHEET = ("clear_span", "values", "pitch", "hip", "valley")
_BRIEF_IF_GIVEN = (
    "load_duration",
    "creep",
    "self_weight",
    "plate",
    "temperature",
    "orientation",
    "incised",
    "repetitive",
)


def _is_worked(beam: Beam, key: str) -> bool:
    return key in beam.keys and bool(beam.keys.entries[key].readings)


def _lengths(lengths: Sequence[float]) -> str:
    """Such as 12'-0", 14'-0" (144, 168 in)."""
    return f"{', '.join(map(feet_and_inches, lengths))} ({', '.join(figure(length, INCH) for length in lengths)} in)"


def data(result: BeamResult, file: str, brief: bool) -> Iterator[Block]:
    """A brief sheet leaves out what its title, its picture and its tables say already."""
    beam, options = result.beam, _options(result)
    if brief:
        left_out = {"deflection", *(key for key in _BRIEF_IF_GIVEN if key not in beam.keys)}
        options = [row for row in options if row[1] not in left_out]
    kept = (*_ON_A_BRIEF_SHEET, *["bearing"] * (not result.ok))  # the requirements of an OK give each seat
    rows = [row for row in _member(result) if not brief or row[1] in kept or _is_worked(beam, row[1])]
    facts: list[tuple[str, Text]] = [(label, sourced(beam.keys, key, text, False)) for label, key, text in rows if text]
    facts += [(label, sourced(beam.keys, key, text)) for label, key, text in options if text and key in beam.keys.known]
    yield Heading("Beam data and options")
    yield Facts([*facts, ("File", Remark(file))])
    yield Paragraph(" ".join(_assumptions(result)), small=True)
    if beam.notes:
        yield Paragraph([Strong("Notes: "), *sourced(beam.keys, "notes", beam.notes)])


def _member(result: BeamResult) -> list[_Row]:
    beam, section = result.beam, result.section
    description = section.description
    clear = [span - beam.seats[i].half - beam.seats[i + 1].half for i, span in enumerate(beam.spans)]
    on_plan, along = (" on plan", " along the slope") if beam.angle else ("", "")
    overhangs = [
        f"{side} {feet_and_inches(length)}"
        for side, length in zip(("left", "right"), beam.overhang, strict=True)
        if length
    ]
    return [
        ("Supports", "", phrases.support_type(beam)),
        *description.facts(),
        ("Size", "size", size_of(description.size, bool(beam.size))),
        ("Plies", "plies", str(section.plies) if "plies" in beam.keys.known else ""),
        *_slope(beam),
        ("Design span", "span", _lengths(beam.spans) + on_plan),
        ("Clear span", "clear_span", _lengths(clear) + on_plan),
        ("Overhang", "overhang", ", ".join(overhangs)),
        ("Total length", "total_span", _lengths([beam.total_length]) + along),
        ("Bearing", "bearing", _by_support([_seat(seat) for seat in beam.seats])),
    ]


def _slope(beam: Beam) -> Iterator[_Row]:
    if corner := beam.corner:
        runs = listed(map(feet_and_inches, dict.fromkeys(corner.runs)))
        yield capital(corner.name), corner.name, f"Roof at {listed(corner.planes)}, with a run of {runs}"
    if beam.angle:
        yield "Pitch", "pitch", f"{beam.pitch} ({fixed(beam.pitch.degrees, 2)}°), rising to the right"


def _seat(seat: Seat) -> str:
    length = f"{inches(seat.length)} in"
    if seat.hanger:
        length = f"hanger{'' if seat.hanger is True else f' {seat.hanger}'} with a {length} seat"
    if notch := seat.notch:
        long = f" for {inches(notch.length)} in" if notch.length else ""
        return f"{length}, {notch.face} notched {inches(notch.depth)} in{long}"
    return length + " birdsmouth" * seat.birdsmouth + ", web stiffeners" * bool(seat.stiffeners)


def _plate(seat: Seat) -> str:
    return f"{seat.plate.name} {seat.plate.fc_perp:g} psi".strip() if seat.plate else "not checked"


def _by_support(texts: Sequence[str]) -> str:
    """Each text after the supports that it is true of, unless one is true of all. An empty one is left out."""
    supports: dict[str, list[str]] = {}
    for number, text in enumerate(texts, 1):
        supports.setdefault(text, []).append(f"R{number}")
    if len(supports) == 1:
        return capital(texts[0])
    return "; ".join(f"{', '.join(names)}: {text}" for text, names in supports.items() if text)


def _as_typed(load: Load, names: Mapping[str, str]) -> list[Inline]:
    if load.link is None:
        instead = [", in place of the other load of its type"] if load.travel and load.travel.instead else []
        return [*source_of(load, names), *instead]
    spacing = f" @ {fixed(load.link.spacing, 2)} in o.c." if load.link.spacing else ""
    rest = f"{spacing}, {load.typed}" if load.typed else spacing
    if load.link.factor != 1:
        rest += f": {phrases.reaction(load)} each"
    return [*source_of(load, names), rest]


def loads(result: BeamResult, names: Mapping[str, str], brief: bool) -> Iterator[Block]:
    beam, section = result.beam, result.section
    rows: list[list[Inline | list[Inline]]] = [
        [
            str(number),
            _as_typed(load, names),
            phrases.applied(replace(load, amounts=with_strip(load, section.width.value))),
            phrases.position(load, beam),
        ]
        for number, load in enumerate(beam.loads, 1)
    ]
    for row, (tail, rest) in zip(rows[1:], pairwise(beam.loads), strict=True):
        if beam.corner and tail.line == rest.line and tail.typed.startswith(f"{rest.typed};"):
            row[1] = "The same load, along the span"
    if beam.self_weight:
        on_plan = section.self_weight.value * beam.pitch.slope_factor
        over_span = on_plan * beam.length / 12
        totals = f"{quantity(section.weight(beam.total_length).value, POUND)}"
        if any(beam.outer_bearings):
            totals = f"{totals} in all, {quantity(over_span, POUND)} in the span"
        if beam.angle:
            along = quantity(section.self_weight.value, PLF)
            totals += f"; {along} on the {beam.pitch} slope (× {fixed(beam.pitch.slope_factor, 3)})"
        weight = sourced(beam.keys, "self_weight", [Strong("Self-weight"), f": {totals}"], has_default=False)
        rows.append(["", weight, f"D {quantity(on_plan, PLF)}", "whole length"])
    rows += [
        [
            "or",
            [Strong(capital(load.way)), f", in place of the balanced: {load.typed}"],
            phrases.applied(load),
            phrases.position(load, beam),
        ]
        for load in beam.other_snow
        if load.way != WINDWARD
    ]
    yield Heading("Loads")
    yield Table(["No.", "As given", "As applied", "Position"], rows, "lwwl")
    yield from about_seismic(beam)
    first = "the face of the member that it hangs from" if beam.seats[0].hanger else "the center of the first bearing"
    origin = "the tip of the left overhang" if beam.overhang[0] else first
    kinds = ", ".join(f"{kind.letters} {kind.words}" for kind in LoadType if kind in result.loaded.loading.present)
    measured = "per foot of plan, measured on plan" if beam.angle else "measured"
    told = f"Unfactored, downward positive, {measured} from {origin}." + f" {kinds}." * bool(kinds and not brief)
    if any(load.strip for load in beam.loads):
        told += " A hung row also loads the floor or roof over this beam, up to its center."
    if any(load.travel for load in beam.loads):
        told += " A load that may be anywhere is placed where it is worst for each check and each reaction."
    if any(amount.least and amount.least != amount.first for load in beam.loads for amount in load.amounts):
        told += " Each effect takes the worse end of a reaction's range."
    yield Paragraph(told, small=True)


def _edge(edge: Edge) -> str:
    if isinstance(edge, tuple) and edge:
        return f"braced at {', '.join(map(feet_and_inches, sorted(edge)))}"
    if not isinstance(edge, float) or edge == UNBRACED:
        return "held at the supports only"
    return "braced throughout" if edge == BRACED else f"braced every {feet_and_inches(edge)}"


def _bracing(result: BeamResult) -> str:
    edges = zip(result.bracing.values(), result.beam.lateral_support, strict=True)
    top, bottom = (
        _edge(edge) + ", the least that passes" * (result.ok and given == AUTO and edge != UNBRACED)
        for edge, given in edges
    )
    return f"Both edges {top}" if top == bottom else f"Top {top}; bottom {bottom}"


def _patterns(present: Collection[LoadType]) -> str:
    whole = (LoadType.DEAD, LoadType.SNOW, LoadType.SEISMIC)
    switched = [kind.letters[0] for kind in LoadType if kind in present and kind not in whole]
    words = [{"L": "live load", "W": "wind"}[letter] for letter in dict.fromkeys(switched)]
    ways = [f"{listed(words)} on or off"] if words else []
    ways += ["snow full or half"] if LoadType.SNOW in present else []
    return f"Each span and overhang is tried with {', and '.join(ways)}." if ways else ""


def _shear_near_supports(result: BeamResult) -> str:
    reach = relief(result.beam, result.section)
    if not reach:
        return "Not reduced" if reach is None else "At the face of each bearing"
    return "Reduced, from the bearing's face" if result.beam.shear_reduction is ShearReduction.FACE else "Reduced"


def _options(result: BeamResult) -> list[_Row]:
    beam, present = result.beam, result.loaded.loading.present
    description, factors = result.section.description, DURATIONS | dict(beam.load_duration or ())
    durations = ", ".join(f"{k.words} {factors[k]:g}" for k in LoadType if k in present or k is LoadType.DEAD)
    limits = ", ".join(f"{name} {limit or 'none'}" for name, limit in beam.deflection.of_spans.items())
    if rule := beam.deflection.overhang:
        limits += f", overhang {'2' * (isinstance(rule, Limit) and bool(rule.divisor))}{rule}"
    creep = prose(f"Dead-load deflection × {{K_cr}} = {beam.creep_factor:g}") if beam.creep else "Not included"
    acts_as_one = beam.keys.given.get("plies_act_together")
    together = "Act together: the full width" if acts_as_one else "Act apart: the width of one ply"
    return [
        ("Code", "code", f"{description.standard} ASD, with {beam.code.companions}"),
        ("Load duration", "load_duration", capital(durations)),
        ("Lateral support", "lateral_support", _bracing(result)),
        ("Plies", "plies_act_together", f"{together} resists buckling" if result.section.plies > 1 else ""),
        ("Deflection limits", "deflection", capital(limits)),
        ("Creep", "creep", creep),
        ("Self-weight", "self_weight", "Added" if beam.self_weight else "Not added"),
        ("Shear near supports", "shear_reduction", _shear_near_supports(result)),
        ("Plate", "plate", _by_support(["" if seat.hanger else _plate(seat) for seat in beam.seats])),
        *description.service(),
    ]


def _assumptions(result: BeamResult) -> Iterator[str]:
    beam, present = result.beam, result.loaded.loading.present
    yield f"Supports are pinned{', act vertically' if beam.angle else ''} and keep it from twisting."
    if not beam.is_simple and (patterns := _patterns(present)):
        yield patterns
    if beam.snow is SnowLevel.STRENGTH and LoadType.SNOW in present:
        yield SNOW_NOTE
