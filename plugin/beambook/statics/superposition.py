"""Every pattern of every combination, from one solution per load case."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from beambook.statics.curves import Curves, Effect, integrate, stations_of
from beambook.statics.envelope import Envelope, Factors, Parts, Peak
from beambook.statics.polynomial import evaluate
from beambook.statics.solver import Solver, State
from beambook.statics.structure import Case, Region

_AT_REST: State = (0.0, 0.0, 0.0, 0.0)
_NOISE = 1e-9


class Piece(NamedTuple):
    """Shear and moment between two stations, as coefficients of the distance from `start`, the constant first."""

    start: float
    end: float
    shear: tuple[float, ...]
    moment: tuple[float, ...]


class Spread:
    """The range of one figure, such as a reaction, from its value under each case."""

    def __init__(self, cases: Sequence[Case], values: Sequence[float]) -> None:
        self._cases = cases
        self._values = values
        self.by_group: dict[str, tuple[float, float]] = {}
        for case, value in zip(cases, values, strict=True):
            least, most = self.by_group.get(case.group, (0.0, 0.0))
            low, high = (case.low, case.high) if value > 0 else (case.high, case.low)
            self.by_group[case.group] = (least + low * value, most + high * value)

    def extreme(self, factors: Factors, sense: int) -> float:
        total = 0.0
        for group, factor in factors:
            if group in self.by_group:
                total += factor * self.by_group[group][sense > 0]
        return total

    def pattern(self, sense: int) -> list[float]:
        """The multiple of each case that gives the extreme. A case that makes no difference is taken as high."""
        noise = _NOISE * max(map(abs, self._values), default=0.0)
        pairs = zip(self._cases, self._values, strict=True)
        return [case.high if sense * value >= -noise else case.low for case, value in pairs]


class Analysis:
    """A beam under its load cases. Deflections are multiplied by EI."""

    def __init__(self, regions: tuple[Region, ...], cases: Sequence[Case], flexibility: float = 0.0) -> None:
        self.regions = regions
        self.cases = cases
        self.solver = Solver(regions, flexibility)
        self.solutions = [self.solver.solve(case) for case in cases]
        self.stations = [stations_of(r, [c for c in cases if c.region == i]) for i, r in enumerate(regions)]
        supports = range(1 + sum(not region.is_overhang for region in regions))
        self.reactions = [Spread(cases, [s.reactions[support] for s in self.solutions]) for support in supports]
        self._parts: dict[int, dict[str, Parts]] = {}
        self._envelopes: dict[tuple[Effect, int], Envelope] = {}
        self._stretches: dict[tuple[Effect, Factors, int], list[tuple[float, float]]] = {}

    def envelope(self, effect: Effect, region: int) -> Envelope:
        if (found := self._envelopes.get((effect, region))) is None:
            if region not in self._parts:
                self._parts[region] = self._split(region)
            found = Envelope(effect, region, self.stations[region], self._parts[region])
            self._envelopes[effect, region] = found
        return found

    def narrowed(self, factors: Factors) -> "Analysis":
        """Gives an analysis with no more cases than a combination needs.

        `widened` turns its patterns into this one's.
        """
        return self

    def widened(self, factors: Factors, pattern: Sequence[float]) -> Sequence[float]:
        return pattern

    def pattern(self, peak: Peak) -> list[float]:
        """The multiple of each case that gives `peak`."""
        values = []
        for case, solution in zip(self.cases, self.solutions, strict=True):
            loads = [(case, 1.0)] if case.region == peak.region else []
            curves = self._integrate(peak.region, solution.states[peak.region], loads)
            values.append(evaluate(curves[peak.segment][peak.effect], peak.t))
        return Spread(self.cases, values).pattern(peak.sense)

    def stretches(self, effect: Effect, factors: Factors, sense: int) -> list[tuple[float, float]]:
        """Where some pattern gives the effect the sign `sense`. No single pattern keeps that sign for longer."""
        if (effect, factors, sense) in self._stretches:
            return self._stretches[effect, factors, sense]
        runs = self._stretches[effect, factors, sense] = []
        for region in range(len(self.regions)):
            for start, end in self.envelope(effect, region).stretches(factors, sense):
                joins = runs and start - runs[-1][1] < 1e-6 * self.regions[-1].end
                runs.append((runs.pop()[0] if joins else start, end))
        return runs

    def pieces(self, factors: Factors, pattern: Sequence[float]) -> list[Piece]:
        """Shear and moment under one combination and one pattern."""
        factor = dict(factors)
        scales = [factor.get(case.group, 0.0) * multiple for case, multiple in zip(self.cases, pattern, strict=True)]
        pieces = []
        for region, stations in enumerate(self.stations):
            state = _AT_REST
            for solution, scale in zip(self.solutions, scales, strict=True):
                state = _plus(state, solution.states[region], scale)
            loads = [(case, scale) for case, scale in zip(self.cases, scales, strict=True) if case.region == region]
            for (start, end), polys in zip(pairwise(stations), self._integrate(region, state, loads), strict=True):
                shear, moment = (_per_length(poly, end - start) for poly in polys[:2])
                pieces.append(Piece(start, end, shear, moment))
        return pieces

    def _integrate(self, region: int, state: State, loads: Iterable[tuple[Case, float]] = ()) -> Curves:
        return integrate(self.regions[region], self.stations[region], state, loads, self.solver.flexibility)

    def _split(self, region: int) -> dict[str, Parts]:
        """Each group's fixed and optional curves in one region.

        All loads to one side of a region bend it in the same shape, up or down. Summing those that bend it the same
        way leaves at most four outside options, however many spans there are.
        """
        fixed = dict.fromkeys([case.group for case in self.cases], _AT_REST)
        fixed_loads: dict[str, list[tuple[Case, float]]] = {group: [] for group in fixed}
        optional: dict[str, list[Curves]] = {group: [] for group in fixed}
        outside: dict[tuple[str, bool, bool, bool], State] = {}
        for case, solution in zip(self.cases, self.solutions, strict=True):
            group, state, swing = case.group, solution.states[region], case.high - case.low
            if case.low:
                fixed[group] = _plus(fixed[group], state, case.low)
                if case.region == region:
                    fixed_loads[group].append((case, case.low))
            if swing and case.region == region:
                optional[group].append(self._integrate(region, _plus(_AT_REST, state, swing), [(case, swing)]))
            elif swing:
                shape = (group, case.region < region, state[0] > 0, state[2] > 0)
                outside[shape] = _plus(outside.get(shape, _AT_REST), state, swing)
        for shape, state in outside.items():
            optional[shape[0]].append(self._integrate(region, state))
        return {g: Parts(self._integrate(region, state, fixed_loads[g]), optional[g]) for g, state in fixed.items()}


def _plus(a: State, b: State, scale: float) -> State:
    return (a[0] + scale * b[0], a[1] + scale * b[1], a[2] + scale * b[2], a[3] + scale * b[3])


def _per_length(poly: Sequence[float], width: float) -> tuple[float, ...]:
    noise = _NOISE * max(map(abs, poly))
    return tuple(c / width**power if abs(c) > noise else 0.0 for power, c in enumerate(poly))
