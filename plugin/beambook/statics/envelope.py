"""The exact upper and lower bounds of one effect along one region, over every pattern of load."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from beambook.statics.curves import Curves, Effect
from beambook.statics.polynomial import Poly, add, bernstein, evaluate, highest, roots, weighted_sum

Factors = tuple[tuple[str, float], ...]
"""A load combination: a positive factor for each group of cases that acts."""


class Peak(NamedTuple):
    """An extreme, and where it is: `t` along segment `segment` of region `region`. `sense` is +1 for a maximum.

    Where loads move, `stop` says where they were.
    """

    value: float
    x: float
    effect: Effect
    sense: int
    region: int
    segment: int
    t: float
    stop: str = ""


class Parts(NamedTuple):
    """One group's curves: the part that always acts, and parts that are each on or off."""

    fixed: Curves
    optional: list[Curves]


class _Cell(NamedTuple):
    """A stretch of a segment in which no optional part changes sign, so that each bound is one polynomial."""

    segment: int
    origin: float
    width: float
    first: float
    last: float
    upper: dict[str, Poly]
    lower: dict[str, Poly]


class Envelope:
    def __init__(self, effect: Effect, region: int, stations: Sequence[float], groups: dict[str, Parts]) -> None:
        self._effect = effect
        self._region = region
        self._cells: list[_Cell] = []
        self._peaks: dict[tuple[Factors, int, float, float], Peak] = {}
        for segment, (start, end) in enumerate(pairwise(stations)):
            fixed = {group: parts.fixed[segment][effect] for group, parts in groups.items()}
            optional = [(group, part[segment][effect]) for group, parts in groups.items() for part in parts.optional]
            cuts = sorted({round(t, 11) for _, poly in optional for t in roots(poly)} | {0.0, 1.0})
            for first, last in pairwise(cuts):
                upper, lower = fixed.copy(), fixed.copy()
                inside = first + (last - first) * 0.4871  # off center, where a symmetric curve may touch zero
                for group, poly in optional:
                    bound = upper if evaluate(poly, inside) > 0 else lower
                    bound[group] = add(bound[group], poly)
                self._cells.append(_Cell(segment, start, end - start, first, last, upper, lower))

    def peak(self, factors: Factors, sense: int, start: float = -math.inf, end: float = math.inf) -> Peak:
        """The maximum (`sense` +1) or minimum (-1) between `start` and `end`."""
        key = (factors, sense, start, end)
        if peak := self._peaks.get(key):
            return peak
        best, place = -math.inf, None
        for segment, origin, width, first, last, upper, lower in self._cells:
            if start > origin + first * width:
                first = (start - origin) / width
            if end < origin + last * width:
                last = (end - origin) / width
            if first >= last:
                continue
            value, t = highest(weighted_sum(upper if sense > 0 else lower, factors, sense), first, last)
            if value > best:
                best, place = value, (origin + t * width, segment, t)
        if place is None:
            raise ValueError("no part of the region lies in the range")
        peak = self._peaks[key] = Peak(sense * best, place[0], self._effect, sense, self._region, place[1], place[2])
        return peak

    def largest(self, factors: Factors) -> Peak:
        """The extreme of either sign that is farthest from zero; of two as far, the maximum."""
        top = self.peak(factors, 1)
        if all(max(bernstein(weighted_sum(cell.lower, factors, -1))) <= top.value for cell in self._cells):
            return top
        bottom = self.peak(factors, -1)
        return top if top.value >= -bottom.value else bottom

    def stretches(self, factors: Factors, sense: int) -> Iterator[tuple[float, float]]:
        """The stretches, in order, in which some pattern gives the effect the sign `sense`."""
        for _, origin, width, first, last, upper, lower in self._cells:
            poly = weighted_sum(upper if sense > 0 else lower, factors, sense)
            for t in (*roots(poly), last):
                if first < t <= last:
                    if evaluate(poly, (first + t) / 2) > 0:
                        yield origin + first * width, origin + t * width
                    first = t

    def sample(self, places: Iterable[tuple[int, float]], group: str) -> tuple[list[float], list[float]]:
        """One group's lower and upper bounds at `places`, given in order as (segment, t)."""
        lows, highs = [], []
        cells = iter(self._cells)
        cell = next(cells)
        for segment, t in places:
            while cell.segment < segment or cell.last < t:
                cell = next(cells)
            lows.append(evaluate(cell.lower[group], t))
            highs.append(evaluate(cell.upper[group], t))
        return lows, highs
