"""What a loaded beam asks of its section, and what comes of it. Lengths along a member are in inches."""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Final, Literal, NamedTuple

from beambook.calc.check import Check
from beambook.calc.expression import Given
from beambook.materials.seat import Seat
from beambook.standards.asce7.combinations import Combination
from beambook.standards.asce7.load_types import Acting
from beambook.standards.nds.bending import LoadShape
from beambook.statics.curves import Effect
from beambook.statics.envelope import Peak
from beambook.statics.superposition import Analysis

POSITIVE, NEGATIVE = 1, -1
"""The senses of moment. Positive moment compresses the top edge."""

BRACED = 0.0
UNBRACED = math.inf
AUTO: Final = "auto"
_NEXT_TO_NOTHING = 1e-3  # in

Edge = float | tuple[float, ...] | Literal["auto"]
"""How an edge is held: the spacing of its braces, their positions, or as widely as passes."""


class BeamFinding(NamedTuple):
    """One check, at one place, under one combination.

    `effect` is the solver's figure behind the demand; `pattern` gives the multiple of each case that causes it.
    `asides` gives further figures for the report, which the verdict does not rest on.
    """

    check: Check
    combination: Combination
    place: str
    x: float
    effect: Given
    pattern: Callable[[], Sequence[float]]
    asides: Callable[[], Sequence[Given]] = tuple

    @property
    def ratio(self) -> float:
        return self.check.value


class Moment(NamedTuple):
    """The most moment of one sense, over all patterns, in one stretch between the braces of the compressed edge.

    `ends` are the places of those braces where they are known, and None where only their spacing is.
    They are on plan, and `slope_factor` takes a length on plan to one along the member, as `unbraced` is.
    `bracing` has both edges, by the sense of moment that compresses each.
    With `at_best`, whatever follows the shape of the moment diagram is to take its most favorable value.
    """

    given: Given
    peak: Peak
    combination: Combination
    acting: Acting
    place: str
    unbraced: float
    ends: tuple[float, float] | None
    shape: LoadShape
    bracing: Mapping[int, Edge]
    analysis: Analysis
    slope_factor: float = 1.0
    at_best: bool = False

    def between_zeros(self) -> float:
        """The length between points of zero moment. For positive moment it is taken as the whole span."""
        region = self.analysis.regions[self.peak.region]
        if self.peak.sense == POSITIVE and not region.is_overhang:
            return region.length * self.slope_factor
        if self.at_best:
            return _NEXT_TO_NOTHING
        runs = self.analysis.stretches(Effect.MOMENT, self.combination.factors, self.peak.sense)
        return self.slope_factor * max(end - start for start, end in runs if start < region.end and end > region.start)

    def finding(self, check: Check) -> BeamFinding:
        pattern = partial(self.analysis.pattern, self.peak)
        return BeamFinding(check, self.combination, self.place, self.peak.x, self.given, pattern)


class Force(NamedTuple):
    """The most force that presses on a beam at one place: a reaction, or the point loads that stand there.

    `length` is that of the bearing, and 0 under a load. `past` is how far the member runs beyond it, on its shorter
    side. `is_end` is for a support with no span or overhang beyond it. The force is vertical, and `angle` is the
    member's slope if it has one. `on_top` gives the point loads that press on the top within a distance of it, in lb.
    """

    given: Given
    combination: Combination
    acting: Acting
    place: str
    x: float
    pattern: Callable[[], Sequence[float]]
    length: float
    past: float
    is_end: bool
    bracing: Mapping[int, Edge]
    analysis: Analysis
    seat: Seat | None = None
    angle: Given | None = None
    is_stiffened: bool = False
    on_top: Callable[[float], float] = lambda reach: 0.0

    @property
    def is_reaction(self) -> bool:
        return self.length > 0

    def finding(self, check: Check, asides: Callable[[], Sequence[Given]] = tuple) -> BeamFinding:
        return BeamFinding(check, self.combination, self.place, self.x, self.given, self.pattern, asides)
