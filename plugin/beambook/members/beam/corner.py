"""Hips and valleys: the span, the slope and the load that two roof planes give where they meet at a square corner."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from beambook.inputs import measures
from beambook.inputs.fields import Field, either, group, listed
from beambook.inputs.geometry.pitch import PITCH, STEEPEST_RISE, Pitch
from beambook.inputs.problems import Refusal
from beambook.inputs.quantities.units import FOOT
from beambook.inputs.tree import Pairs
from beambook.loads.model import Load


class Corner(NamedTuple):
    """`name` is "hip" or "valley". `runs` are those of each plane's common rafters, and `pitch` is the first's."""

    name: str
    runs: tuple[float, float]
    pitch: Pitch

    @property
    def span(self) -> float:
        return math.hypot(*self.runs)

    @property
    def planes(self) -> tuple[Pitch, ...]:
        """The planes share one rise."""
        return tuple(dict.fromkeys((self.pitch, Pitch(self.pitch.rise * (self.runs[0] / self.runs[1])))))

    @property
    def own_pitch(self) -> Pitch:
        return Pitch(self.pitch.rise * self.runs[0] / self.span)

    @property
    def widest(self) -> float:
        """The greatest tributary width. Each jack rafter gives it half of its load."""
        return self.runs[0] * self.runs[1] / self.span

    def spread(self, load: Load, tail: float) -> Iterator[Load]:
        """From a load over the greatest width to one on the tail, and one that varies along the span.

        The tail takes the whole corner square of the eave. The jacks' own overhangs give no relief.
        """
        if load.start < tail:
            share = tail / self.span
            typed = f"{load.typed}; this part on the corner of the eave, {share * self.widest / FOOT:.2f} ft wide"
            yield replace(_part(load, load.start, min(load.end, tail), share, share), typed=typed)
        if load.end > tail:
            start = max(load.start, tail)
            shares = [min((x - tail) / self.span, 1.0) for x in (start, load.end)]
            yield _part(load, start, load.end, *(shares if self.name == "hip" else [1 - share for share in shares]))


def _part(load: Load, start: float, end: float, first: float, last: float) -> Load:
    if any(amount.first != amount.last for amount in load.amounts):
        raise Refusal("An area load that takes the roof's triangle cannot vary too. Give one figure, or a `width`.")
    amounts = tuple(amount._replace(first=first * amount.first, last=last * amount.last) for amount in load.amounts)
    return replace(load, start=start, end=end, amounts=amounts)


def _corner(name: str, given: dict[str, Any], _: Pairs) -> Corner:
    runs = given.get("run", ())
    runs = runs if isinstance(runs, tuple) else (runs,)
    if not runs or "pitch" not in given:
        raise Refusal(f"`{name}` needs the roof's `run` and `pitch`, like `{{run: 12 ft, pitch: 6/12}}`.")
    corner = Corner(name, (runs[0], runs[-1]), given["pitch"])
    if corner.planes[-1].rise > STEEPEST_RISE:
        raise Refusal(f"The second plane would be steeper than {Pitch(STEEPEST_RISE)}. Check the runs.", "run")
    return corner


def corner_field(name: str) -> Field:
    run = measures.length(FOOT, "12 ft")
    keys = {
        "run": either(run, listed(run, 2)).also("runs").described("Of the common rafters, on plan; or one per plane."),
        "pitch": PITCH.described("Of the roof; with two runs, of the first."),
    }
    return group(keys, partial(_corner, name)).described(f"The roof of a {name}, which gives its span and slope.")
