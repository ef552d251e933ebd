"""The reactions that a member passes to whatever carries it."""

from typing import NamedTuple

from beambook.standards.asce7.load_types import LoadType


class Range(NamedTuple):
    least: float
    most: float


class Support(NamedTuple):
    """Reactions, upward positive: over all combinations, and unfactored by type over all patterns.

    `footprint` has the two sides of what stands on the support, in inches. `hung` is for one in a hanger.
    """

    least: float
    most: float
    by_type: dict[LoadType, Range]
    footprint: tuple[float, float] | None = None
    hung: bool = False
