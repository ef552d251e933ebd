"""The reactions that a member passes to whatever carries it."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from beambook.standards.asce7.load_types import LoadType


class Range(NamedTuple):
    least: float
    most: float


class RidgeSnow(NamedTuple):
    """The most snow at a rafter's high end, when it is balanced and on each side of an unbalanced roof."""

    balanced: float
    leeward: float
    windward: float


class Support(NamedTuple):
    """Reactions, upward positive: over all combinations, and unfactored by type over all patterns.

    `footprint` has the two sides of what stands on the support, in inches: of a beam, its width and then its bearing.
    `hung` is for one in a hanger. `underside` is the stress that a beam can take on its seat, in psi.
    `strip` is the load at a hung end, in lb/in, which goes on over the member that it hangs from.
    `concentrated` has the parts of `by_type` that only one of a row takes: each with the spacing at which it recurs.
    `spread` is then the rest of `by_type`, which every one takes.
    `caution` is a warning for whatever carries it. `has_overstrength` passes to whatever carries it too.
    The end of a wall has its `position` along its line, in inches.
    """

    least: float
    most: float
    by_type: dict[LoadType, Range]
    footprint: tuple[float, float] | None = None
    hung: bool = False
    underside: float | None = None
    strip: Mapping[LoadType, Range] = {}
    concentrated: tuple[tuple[float, Mapping[LoadType, Range]], ...] = ()
    spread: Mapping[LoadType, Range] | None = None
    caution: str = ""
    has_overstrength: bool = False
    ridge_snow: RidgeSnow | None = None
    position: float | None = None


def worst_by_type(several: Sequence[Mapping[LoadType, Range]]) -> dict[LoadType, Range]:
    """Gives, for each type, a range that holds those of all."""
    ranges = {kind: [each.get(kind, Range(0.0, 0.0)) for each in several] for kind in LoadType}
    kinds = (kind for kind in LoadType if any(kind in each for each in several))
    return {kind: Range(min(r.least for r in ranges[kind]), max(r.most for r in ranges[kind])) for kind in kinds}


def typical(supports: Sequence[Support]) -> Support:
    """Gives a support that is as bad as any of these in every way: the most load of each type, on the smallest seat."""
    smallest = min(supports, key=lambda support: (support.hung, math.prod(support.footprint or (0,))))
    if len(supports) == 1:
        return smallest
    concentrated = zip(*(support.concentrated for support in supports), strict=True)
    return smallest._replace(
        ridge_snow=None,
        least=min(support.least for support in supports),
        most=max(support.most for support in supports),
        by_type=worst_by_type([support.by_type for support in supports]),
        spread=worst_by_type([support.by_type if support.spread is None else support.spread for support in supports]),
        strip=worst_by_type([support.strip for support in supports]),
        concentrated=tuple((parts[0][0], worst_by_type([part for _, part in parts])) for parts in concentrated),
    )
