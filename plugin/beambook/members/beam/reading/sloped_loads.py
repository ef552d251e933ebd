"""Putting a load entry on a beam that may slope, so that it acts per foot of plan on a level beam."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from statistics import fmean

from beambook.calc.rounding import fixed
from beambook.document.blocks import listed
from beambook.inputs.geometry.pitch import Pitch
from beambook.inputs.quantities.units import FOOT, Measure
from beambook.loads.keys import Draft
from beambook.loads.model import Load
from beambook.loads.of_the_site import Exposed
from beambook.loads.placing import place
from beambook.members.beam.corner import Corner
from beambook.standards.asce7.load_types import WIND, LoadType


def placed(
    draft: Draft, supports: Sequence[float], length: float, spacing: float | None, pitch: Pitch, corner: Corner | None
) -> Iterator[Load]:
    """`pitch` is the member's own. An area load on a hip or a valley lies on the planes of the roof."""
    if not draft.from_site:
        yield from _placed(draft, supports, length, spacing, pitch, corner)
        return
    shortest = min(right - left for left, right in pairwise(supports)) * pitch.slope_factor
    slope = min(corner.planes) if corner else pitch if pitch.rise else None
    member = Exposed(slope, shortest, spacing)
    for way, part in draft.from_site.on_a_beam(draft, member, supports, length, bool(pitch.rise and not corner)):
        yield from (replace(load, way=way) for load in _placed(part, supports, length, spacing, pitch, corner))


def _placed(
    draft: Draft, supports: Sequence[float], length: float, spacing: float | None, pitch: Pitch, corner: Corner | None
) -> Iterator[Load]:
    is_area = any(figure.kind is Measure.PRESSURE for _, pair in draft.figures for figure in pair)
    roof = corner if corner and is_area and draft.at is None else None
    planes = roof.planes if roof else (pitch,)
    own_slope = _has_its_own_slope(draft, planes)
    takes_triangle = roof if roof and not draft.widths else None
    strip = takes_triangle.widest if takes_triangle else spacing
    load = place(draft if own_slope else draft._replace(pitch=None), supports, length, strip)
    if takes_triangle:
        widest = fixed(takes_triangle.widest / FOOT, 2)
        named = f"{load.name}: " if load.name else ""
        load = replace(load, typed=f"{named}{load.figures}, over the roof's triangle, {widest} ft at its widest")
    if pitch.rise:
        load = _on_plan(load, planes, with_dead=not own_slope and not load.is_point)
    yield from takes_triangle.spread(load, supports[0]) if takes_triangle else [load]


def _has_its_own_slope(draft: Draft, planes: Sequence[Pitch]) -> bool:
    """A named load's `pitch` gives way to a steeper roof that the member is known to lie in, unless it is 0.

    A load at a point takes no slope from the member, so it keeps its own.
    """
    if draft.pitch is None:
        return False
    return "pitch" in draft.entries or draft.at is not None or not 0 < draft.pitch.rise <= max(planes).rise


def _on_plan(load: Load, planes: Sequence[Pitch], with_dead: bool) -> Load:
    """Dead load is per foot of slope. So is wind, which also acts square to the slope."""
    along = [plane.slope_factor for plane in planes]
    wind = fmean(along if load.is_point else [factor**2 for factor in along])
    factors = dict.fromkeys(WIND, wind) | ({LoadType.DEAD: fmean(along)} if with_dead else {})
    acting = {amount.type for amount in load.amounts}
    slope = f"the {listed(planes)} slope{'s' * (len(planes) > 1)}"
    told = [f"dead on {slope} (× {fixed(fmean(along), 3)})"] if with_dead and LoadType.DEAD in acting else []
    told += [f"wind square to {slope} (× {fixed(wind, 3)})"] if acting.intersection(WIND) else []
    scaled = ((amount, factors.get(amount.type, 1.0)) for amount in load.amounts)
    amounts = tuple(amount.times(by) for amount, by in scaled)
    return replace(load, amounts=amounts, typed=", ".join(filter(None, [load.typed, *told])))
