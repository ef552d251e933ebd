"""A flexible diaphragm as a row of simple spans, with an overhang at either end."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from beambook.statics.strips import Strip, between, end_reactions, greatest_moment


class Span(NamedTuple):
    """`near` and `far` are the shears at its two ends in pounds, and `moment` is its greatest in ft-lb.

    `lines` has the index of the line at each end, or None at a free edge.
    """

    start: float
    end: float
    lines: tuple[int | None, int | None]
    near: float
    far: float
    moment: float

    @property
    def is_cantilever(self) -> bool:
        return None in self.lines

    def shear_at(self, line: int) -> float:
        return self.near * (self.lines[0] == line) + self.far * (self.lines[1] == line)


def spans_under(loads: Sequence[Strip], lines: Sequence[float], edges: tuple[float, float]) -> list[Span]:
    """`lines` are in order, and `edges` are the diaphragm's. A point load on a line goes to the span before it.

    An overhang adds to the shear at its own line, and gives the next line no relief.
    """
    points, spread = ([load for load in loads if (load.start == load.end) == is_point] for is_point in (True, False))
    places: list[tuple[float, int | None]] = list(zip(lines, range(len(lines)), strict=True))
    places = [(edges[0], None)] * (edges[0] < lines[0]) + places + [(edges[1], None)] * (edges[1] > lines[-1])
    spans = []
    for (start, first), (end, second) in pairwise(places):
        own = between([*spread, *points], start, end)
        points = [load for load in points if load.start > end]
        force = sum(load.force for load in own)
        if first is None:
            spans.append(Span(start, end, (first, second), 0.0, force, -sum(load.moment_about(end) for load in own)))
        elif second is None:
            spans.append(Span(start, end, (first, second), force, 0.0, sum(load.moment_about(start) for load in own)))
        else:
            spans.append(
                Span(start, end, (first, second), *end_reactions(own, start, end), greatest_moment(own, start, end))
            )
    if spans[0].is_cantilever:
        back, moment = spans[1], spans[0].moment
        spans[1] = back._replace(near=back.near + moment / (back.end - back.start), moment=max(back.moment, moment))
    if spans[-1].is_cantilever:
        back, moment = spans[-2], spans[-1].moment
        spans[-2] = back._replace(far=back.far + moment / (back.end - back.start), moment=max(back.moment, moment))
    return spans


def collector_forces(delivered: Sequence[Strip], taken: Sequence[Strip]) -> list[tuple[float, float]]:
    """Gives the force wherever the shear changes: what the walls took up to there, less what was delivered."""
    places = sorted({x for strip in (*delivered, *taken) for x in strip[:2]})

    def up_to(strips: Sequence[Strip], x: float) -> float:
        return sum(strip.force for strip in between(strips, places[0], x))

    return [(x, up_to(taken, x) - up_to(delivered, x)) for x in places]
