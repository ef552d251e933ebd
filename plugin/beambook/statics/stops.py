"""A beam whose moving loads have cases at many stops, of which a combination takes one.

Every stop cuts the curves at its own places, so working with all at once costs far more than working with each alone.
"""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence

from beambook.statics.curves import Effect
from beambook.statics.envelope import Envelope, Factors, Peak
from beambook.statics.structure import Case, Region
from beambook.statics.superposition import Analysis, Piece


class StopAnalysis(Analysis):
    """`stops` has the stop of each group that belongs to one. Any other group acts at every stop."""

    def __init__(
        self, regions: tuple[Region, ...], cases: Sequence[Case], stops: Mapping[str, str], flexibility: float = 0.0
    ) -> None:
        super().__init__(regions, cases, flexibility)
        self._stops = stops
        self._at: dict[str, tuple[Analysis, list[int]]] = {}

    def stop_of(self, factors: Factors) -> str:
        return next((self._stops[group] for group, _ in factors if group in self._stops), "")

    def _at_stop(self, stop: str) -> tuple[Analysis, list[int]]:
        """Gives the analysis of one stop, and the places of its cases among all."""
        if stop not in self._at:
            kept = [index for index, case in enumerate(self.cases) if self._stops.get(case.group, stop) == stop]
            self._at[stop] = Analysis(self.regions, [self.cases[i] for i in kept], self.solver.flexibility), kept
        return self._at[stop]

    def narrowed(self, factors: Factors) -> Analysis:
        return self._at_stop(self.stop_of(factors))[0]

    def widened(self, factors: Factors, pattern: Sequence[float]) -> Sequence[float]:
        return self._widened(self.stop_of(factors), pattern)

    def _widened(self, stop: str, pattern: Sequence[float]) -> list[float]:
        known = dict(zip(self._at_stop(stop)[1], pattern, strict=True))
        return [known.get(index, case.high) for index, case in enumerate(self.cases)]

    def envelope(self, effect: Effect, region: int) -> Envelope:
        return _StopEnvelope(self, effect, region)

    def of_all_stops(self, effect: Effect, region: int) -> Envelope:
        return super().envelope(effect, region)

    def pattern(self, peak: Peak) -> list[float]:
        return self._widened(peak.stop, self._at_stop(peak.stop)[0].pattern(peak))

    def pieces(self, factors: Factors, pattern: Sequence[float]) -> list[Piece]:
        analysis, kept = self._at_stop(self.stop_of(factors))
        return analysis.pieces(factors, [pattern[index] for index in kept])


class _StopEnvelope(Envelope):
    """It hands each question to the envelope of the stop that is asked about."""

    def __init__(self, analysis: StopAnalysis, effect: Effect, region: int) -> None:
        self._analysis = analysis
        self._effect = effect
        self._region = region

    def _of(self, factors: Factors) -> Envelope:
        return self._analysis.narrowed(factors).envelope(self._effect, self._region)

    def peak(self, factors: Factors, sense: int, start: float = -math.inf, end: float = math.inf) -> Peak:
        return self._of(factors).peak(factors, sense, start, end)._replace(stop=self._analysis.stop_of(factors))

    def largest(self, factors: Factors) -> Peak:
        return self._of(factors).largest(factors)._replace(stop=self._analysis.stop_of(factors))

    def stretches(self, factors: Factors, sense: int) -> Iterator[tuple[float, float]]:
        return self._of(factors).stretches(factors, sense)

    def sample(self, places: Iterable[tuple[int, float]], group: str) -> tuple[list[float], list[float]]:
        return self._analysis.of_all_stops(self._effect, self._region).sample(places, group)
