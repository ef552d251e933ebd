"""The search for the pad with the least concrete. All pruning is here, outside the checks."""

import math
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from beambook.members.footing.checks import soil
from beambook.members.footing.checks.findings import CheckName
from beambook.members.footing.checks.geometry import Geometry
from beambook.members.footing.checks.loading import FootingLoading
from beambook.members.footing.checks.result import FootingResult, check
from beambook.members.footing.pad import Pad, PadSize, Rectangle

STEP = 2
WIDEST = 144
THICKNESSES = range(8, 36 + 1, STEP)
_MARGIN = 2  # of concrete around the post and its plate


def choose(pad: Pad, loading: FootingLoading) -> FootingResult:
    """The least square pad that passes, whatever the size of `pad`. If there is none, the best of the widest."""
    plans = squares(pad)
    if found := smallest(pad, loading, plans):
        return found
    widest = (check(replace(pad, size=PadSize(*plans[-1], thickness)), loading) for thickness in THICKNESSES)
    return min(widest, key=lambda result: result.ratio)


def squares(pad: Pad) -> list[Rectangle]:
    least = max(soil.LEAST_WIDTH.value, *(side + 2 * _MARGIN for side in (*pad.post, *pad.contact)))
    return [Rectangle(side, side) for side in _sides(least)]


def longer(plan: Rectangle) -> list[Rectangle]:
    """The plans that keep the short side of `plan`."""
    grown = [Rectangle(min(plan), side) for side in _sides(max(plan))]
    return grown if plan.width <= plan.length else [plan.turned for plan in grown]


def smallest(pad: Pad, loading: FootingLoading, plans: Sequence[Rectangle]) -> FootingResult | None:
    """The pad of least volume, and of two such the thinner. Each of `plans` holds the one before it.

    It passes every check but perhaps bearing, which takes a base plate to fix and not a larger pad.
    """
    best: FootingResult | None = None
    for thickness in THICKNESSES:
        lighter = [size for size in _sizes(plans, thickness) if best is None or size.volume < best.pad.size.volume]
        tried = _worth_trying(pad, loading, lighter)
        best = next((result for result in tried if result.failing <= {CheckName.BEARING}), best)
    return best


def passing(pad: Pad, loading: FootingLoading) -> list[FootingResult]:
    """The narrowest square that passes at each thickness, the least concrete first."""
    tried = (_worth_trying(pad, loading, _sizes(squares(pad), thickness)) for thickness in THICKNESSES)
    narrowest = (next((result for result in results if result.ok), None) for results in tried)
    return sorted(filter(None, narrowest), key=lambda result: result.pad.size.volume)


def next_smaller(chosen: FootingResult) -> Iterator[FootingResult]:
    """The pads one step narrower and one step thinner, which show why `chosen` is the least."""
    pad, (side, _, thickness) = chosen.pad, chosen.pad.size
    if side - STEP >= max(squares(pad)[0].width, thickness):
        yield check(replace(pad, size=PadSize(side - STEP, side - STEP, thickness)), chosen.loading)
    if thickness - STEP in THICKNESSES:
        yield check(replace(pad, size=PadSize(side, side, thickness - STEP)), chosen.loading)


def _sizes(plans: Sequence[Rectangle], thickness: float) -> list[PadSize]:
    """One that is thicker than it is wide is a pier."""
    return [PadSize(*plan, thickness) for plan in plans if min(plan) >= thickness]


def _sides(least: float) -> Iterable[int]:
    first = STEP * math.ceil(least / STEP)
    return range(first, max(first, WIDEST) + 1, STEP)


def _worth_trying(pad: Pad, loading: FootingLoading, sizes: Sequence[PadSize]) -> Iterator[FootingResult]:
    """From the first size that suits the soil. A wider one bends more, so it can only help the bars."""

    def suits_the_soil(size: PadSize) -> bool:
        tried = replace(pad, size=size)
        shape = Geometry(tried)
        return all(rule(tried, shape, loading).check.ok for rule in (soil.pressure, soil.uplift))

    if not sizes or not suits_the_soil(sizes[-1]):
        return
    for size in sizes[bisect_left(sizes, True, key=suits_the_soil) :]:
        result = check(replace(pad, size=size), loading)
        yield result
        if not result.bars or not all(rule.is_met or rule.needs_room for rule in result.bars.rules):
            return
