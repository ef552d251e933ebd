"""Inputs that are possible, but likelier to be a slip. The commonest is one key apart: 6' for 6", or the reverse."""

from collections.abc import Iterator

from beambook.calc.rounding import feet, fixed
from beambook.inputs.problems import plain
from beambook.inputs.quantities.units import FOOT
from beambook.inputs.tree import Scalar
from beambook.loads.model import Load
from beambook.members.beam.model import Beam
from beambook.sheets.member import keys_in_text
from beambook.standards.asce7.load_types import LoadType

_LONG_SPAN = 60 * FOOT
_SHORT_SPAN = 2 * FOOT
_LONG_BEARING = 16
_SHORT_OVERHANG = 6
_TOUCHING = 0.125


def likely_slips(beam: Beam) -> Iterator[str]:
    yield from _of_lengths(beam)
    if not beam.loads:
        yield "The beam has no loads."
    for number, load in enumerate(beam.loads, 1):
        yield from (f"Load {number} {remark}" for remark in _of_load(load, beam))
    yield from _of_options(beam)
    yield from beam.material.doubts(beam.size, beam.plies, beam.keys)
    yield from keys_in_text(beam)


def _is_flat(beam: Beam) -> bool:
    """Decking and the like, which has short spans and narrow strips of load."""
    return bool(beam.keys.given.get("orientation"))


def _of_lengths(beam: Beam) -> Iterator[str]:
    for length in dict.fromkeys((*beam.spans, *beam.overhang)):
        if length > _LONG_SPAN:
            yield f"A span of {feet(length)} is very long for wood. A bare number is feet: were inches meant?"
    # A span under twice the depth has a warning of its own.
    if not _is_flat(beam) and 2 * (beam.size.depth if beam.size else 0) <= max(beam.spans) < _SHORT_SPAN:
        yield f"The span is only {fixed(max(beam.spans), 2)} in. Were feet meant?"
    for length in dict.fromkeys(beam.overhang):
        if 0 < length < _SHORT_OVERHANG and not _is_flat(beam):
            yield f"An overhang is only {fixed(length, 2)} in. Were feet meant?"
    for length in dict.fromkeys(beam.bearings):
        if length >= _LONG_BEARING:
            yield f"A bearing {feet(length)} long is unusual. Were inches meant?"
    for spacing in dict.fromkeys(beam.lateral_support):
        if isinstance(spacing, float) and 0 < spacing < FOOT:
            yield f"The braces are only {fixed(spacing, 2)} in apart. Were feet meant? If not, write `braced`."


def _goes_on(load: Load, beam: Beam) -> bool:
    """Whether another distributed load starts where this one stops."""
    return any(
        abs(other.start - load.end) <= _TOUCHING for other in beam.loads if not other.is_point and other is not load
    )


def _follows(load: Load, beam: Beam) -> bool:
    return any(
        abs(other.end - load.start) <= _TOUCHING for other in beam.loads if not other.is_point and other is not load
    )


def _of_ends(load: Load, beam: Beam) -> Iterator[str]:
    """A load that is given for the clear span misses the bearings, and the reactions come out low."""
    lost = sum(beam.bearings) - (beam.bearings[0] + beam.bearings[-1]) / 2  # between the spans and the clear spans
    gap = beam.length - load.end
    near_end = gap <= beam.bearings[-1] + 0.01 or abs(gap - lost) < 0.01
    if gap and near_end and not beam.overhang[1] and not _goes_on(load, beam):
        yield f"stops {fixed(gap, 2)} in short of the last bearing's center. To reach it, leave out `to`."
    if 0 < load.start <= beam.bearings[0] and not beam.overhang[0] and not _follows(load, beam):
        yield f"starts {fixed(load.start, 2)} in past the first bearing's center. To reach it, leave out `from`."


def _of_load(load: Load, beam: Beam) -> Iterator[str]:
    heaviest = max((abs(size) for amount in load.amounts for size in (amount.first, amount.last)), default=0.0)
    for amount in load.amounts:
        largest = max(abs(amount.first), abs(amount.last))
        if amount.type.is_usually_downward and min(amount.first, amount.last) < 0:
            yield f"has a negative {amount.type.words} load, which acts upward."
        # A small part beside a large one is a program's printout. But no one weighs a point load to a part of a pound.
        if load.is_point and 0 < largest < 10 and (heaviest < 10 or not largest.is_integer()):
            yield f"has a {amount.type.words} load under 10 lb. Were kips meant?"
        if not load.is_point and largest > 0 and heaviest * FOOT < 2:
            yield f"has a {amount.type.words} load under 2 plf. Check its unit."
    if (
        0 < load.end - load.start < FOOT
        and beam.length > 4 * FOOT
        and not (_goes_on(load, beam) or _follows(load, beam))
    ):
        yield f"is only {fixed(load.end - load.start, 2)} in long. Were feet meant?"
    if not load.is_point:
        yield from _of_ends(load, beam)
    if load.width and load.width < (3 if _is_flat(beam) else FOOT):
        yield f"has a tributary width of only {fixed(load.width, 2)} in. Were feet meant?"
    if load.link and load.link.spacing and not 6 <= load.link.spacing < 12 * FOOT:
        yield f"has a spacing of {fixed(load.link.spacing, 2)} in. Check its unit: a bare number is inches."


def is_a_stringer(beam: Beam) -> bool:
    node = beam.keys.entries["type"].node if "type" in beam.keys else None
    return isinstance(node, Scalar) and plain(node.text) == "stringer"


def _of_options(beam: Beam) -> Iterator[str]:
    if is_a_stringer(beam):
        yield (
            "It is checked on its full depth, so it must not be cut for treads. A cut stringer has only its throat, "
            "which is about half as deep. For an uncut one, `type: beam` settles this."
        )
    for name, limit in beam.deflection.of_spans.items():
        if limit and (limit.divisor < 90 if limit.divisor else (limit.length or 0) > max(beam.spans) / 90):
            yield f"The {name} deflection limit of {limit} is unusually loose."
    for kind, factor in beam.load_duration or ():
        if kind is LoadType.DEAD and factor > 0.9:
            yield f"Dead load is permanent, with a load duration factor of 0.9, but {factor:g} is given."
        elif factor > 1.6:
            yield f"A load duration factor of {factor:g} is for impact, and not for treated wood."
    if beam.deflection.overhang and beam.keys.is_own("deflection") and not any(beam.overhang):
        yield "`deflection` has a limit for an `overhang`, but the beam has none: it has no effect."
    together = beam.keys.is_own("plies_act_together") and beam.keys.given["plies_act_together"]
    if together and (beam.auto.max_plies or beam.plies) == 1:
        yield "`plies_act_together` has no effect on one ply. Is `plies` missing?"
