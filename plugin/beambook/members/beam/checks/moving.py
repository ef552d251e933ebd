"""Point loads that are tried along a beam: those `at: anywhere`, and the members of a wide row.

Each stop of those loads has groups of cases of its own, and a combination is tried once for each stop, with the factors
of that stop's groups. All the moving loads stop together, as near to one place as each can come.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple, cast

from beambook.calc.dimensions import feet_and_inches
from beambook.document.blocks import listed
from beambook.loads.model import Travel
from beambook.members.beam.model import Beam
from beambook.standards.asce7.combinations import Combination
from beambook.standards.asce7.load_types import LoadType
from beambook.statics.structure import regions_of

_STOPS_IN_A_SPAN = 16
_BESIDE = 0.02  # in: this near to a support, a load is still all shear in the span


class Stop(NamedTuple):
    """`places` has the positions of each moving load, by the load's number. `name` tells its groups from others."""

    name: str
    places: tuple[tuple[int, tuple[float, ...]], ...]

    def group(self, kind: LoadType, instead: bool) -> LoadType:
        """A group stands wherever a type of load does in a case or a combination, as a text to match."""
        return cast(LoadType, f"{kind}{'!' * instead}@{self.name}")

    @property
    def words(self) -> str:
        told = (
            f"load {number} at {listed(map(feet_and_inches, xs[:3]))}{' and so on' * bool(xs[3:])}"
            for number, xs in self.places
        )
        return "; ".join(told)


def _places(travel: Travel, near: float) -> tuple[float, ...]:
    x = min(max(near, travel.start), travel.end)
    if not travel.every:
        return (x,)
    before, after = (math.floor(length / travel.every + 1e-9) for length in (x - travel.start, travel.end - x))
    return tuple(round(x + count * travel.every, 9) for count in range(-before, after + 1))


def stops_of(beam: Beam, marks: Iterable[float]) -> list[Stop]:
    """`marks` are further places to try, such as where the relief of shear ends."""
    moving = [(number, load.travel) for number, load in enumerate(beam.loads, 1) if load.travel]
    if not moving:
        return []
    near = {0.0, beam.length, *marks, *(load.start for load in beam.loads if load.is_point)}
    near |= {x + side for x in beam.supports for side in (-_BESIDE, 0.0, _BESIDE)}
    for region in regions_of(beam.supports, beam.length):
        count = 4 if region.is_overhang else _STOPS_IN_A_SPAN
        near |= {round(region.start + region.length * step / count, 9) for step in range(1, count)}
    found = dict.fromkeys(tuple((number, _places(travel, x)) for number, travel in moving) for x in sorted(near))
    return [Stop(str(index), places) for index, places in enumerate(found)]


def by_group(stops: Sequence[Stop]) -> dict[str, str]:
    """Gives the name of the stop that each group belongs to."""
    return {stop.group(kind, instead): stop.name for stop in stops for kind in LoadType for instead in (False, True)}


def placed(combinations: Iterable[Combination], beam: Beam, stops: Sequence[Stop]) -> Iterator[Combination]:
    """Yields each combination at every stop, both without and with the loads that act instead of others."""
    adding, replacing = (
        {a.type for load in beam.loads if load.travel and load.travel.instead == wanted for a in load.amounts}
        for wanted in (False, True)
    )
    words = [stop.words for stop in stops]
    for combination in combinations:
        kinds = {kind for kind, _ in combination.factors}
        for replaced in [set(), *([kinds & replacing] if kinds & replacing else [])]:
            if not replaced and not kinds & adding:
                yield combination
                continue
            kept = [(kind, factor) for kind, factor in combination.factors if kind not in replaced]
            note = f", in place of the other {listed(kind.words for kind in sorted(replaced))} load" if replaced else ""
            for stop, where in zip(stops, words, strict=True):
                moved = [(stop.group(kind, False), factor) for kind, factor in kept if kind in adding]
                moved += [(stop.group(kind, True), factor) for kind, factor in combination.factors if kind in replaced]
                yield Combination(combination.name, (*kept, *moved), combination, where + note)
