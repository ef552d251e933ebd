"""Defaults that raise a capacity or lower a load, on a beam that they may not have been meant for.

Other keys that can do so need no warning here. Bracing, fastened plies, bearings, plates and the shear reduction are
listed as requirements wherever a verdict rests on them. `repetitive` is passed over for a girder.
"""

import math
from collections.abc import Iterator, Sequence

from beambook.inputs.problems import plain
from beambook.inputs.tree import Pairs
from beambook.materials.family import Bounds
from beambook.members.beam.model import Beam
from beambook.members.beam.reading.keys import SPAN_KEYS
from beambook.sheets.reading.deflection_limits import Limit, Limits
from beambook.standards.asce7.load_types import LoadType
from beambook.standards.nds.design_values import DURATIONS

_SHORT_FORM = frozenset({"live", "total"})  # what `360|240` or a bare load duration gives


def doubtful_defaults(beam: Beam) -> Iterator[str]:
    keys = beam.keys
    carries_beams = beam.carries_others or any(load.link for load in beam.loads)
    if (file := keys.default_from("self_weight")) and not beam.self_weight and carries_beams:
        yield f"{file} leaves out its weight, though it carries other members. Give `self_weight` in its own file."
    span_key = next(key for key in SPAN_KEYS if key in keys)
    if any(beam.overhang) and not beam.spacing and (file := keys.from_farther("overhang", span_key)):
        yield f"{file} gives it an overhang, which relieves its span. Give `overhang` in its own file."
    values = keys.given.get("values")
    has_own_size_factor = isinstance(getattr(values, "size_factor", None), float)
    if has_own_size_factor and (file := keys.from_farther("values", "size")) and "size" in keys.layers[file]:
        yield f"It takes `values` from {file}, where they are for another `size`. Confirm them in this file."
    yield from _of_dropped_parts(beam)


def _of_dropped_parts(beam: Beam) -> Iterator[str]:
    """A nearer file replaces a key whole, and so drops the parts of a stricter default that it does not name."""
    for key, stricter in (("deflection", _stricter_limits), ("load_duration", _lower_durations), ("auto", _margin)):
        entries = [layer[key] for layer in beam.keys.layers.values() if key in layer]
        if key not in beam.keys or len(entries) < 2 or entries[-2].value is None:
            continue
        *_, replaced, nearest = entries
        named = {plain(name.text) for name, _ in nearest.node.pairs} if isinstance(nearest.node, Pairs) else _SHORT_FORM
        for part, value in stricter(beam, replaced.value):
            if plain(part) not in named:
                yield f"Its `{key}` replaces that of {replaced.file} whole, and drops `{part}: {value}`. Give that too."


def _stricter_limits(beam: Beam, default: Limits) -> Iterator[tuple[str, str]]:
    span = max(beam.spans)
    for part, limit in default.of_spans.items():
        if allowed_over(span, limit) < allowed_over(span, beam.deflection.of_spans[part]):
            yield part, str(limit)
    if any(beam.overhang) and (rule := default.overhang) and rule != "none":
        yield "overhang", f"2{rule}" if isinstance(rule, Limit) and rule.divisor else str(rule)


def _lower_durations(beam: Beam, default: Sequence[tuple[LoadType, float]]) -> Iterator[tuple[str, str]]:
    """A linked reaction may hold any type of load."""
    typed = {amount.type for load in beam.loads for amount in load.amounts}
    for kind, factor in default:
        if factor < DURATIONS[kind] and (kind in typed or any(load.link for load in beam.loads)):
            yield str(kind), f"{factor:g}"


def _margin(beam: Beam, default: Bounds) -> Iterator[tuple[str, str]]:
    if default.max_ratio < beam.auto.max_ratio:
        yield "max_ratio", f"{default.max_ratio:g}"


def allowed_over(span: float, limit: Limit | None) -> float:
    """The deflection that a limit allows a span."""
    if limit and limit.divisor:
        return span / limit.divisor
    return limit.length if limit and limit.length else math.inf
