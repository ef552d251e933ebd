"""The forces at a wall's end: the couples from wind and earthquakes, with the vertical loads, in each combination."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from beambook.calc.expression import Given, Step, Term, total
from beambook.calc.rounding import POUND
from beambook.inputs.quantities.units import FOOT
from beambook.loads.model import Amount, Load
from beambook.loads.reactions import Range, worst_by_type
from beambook.loads.totals import totals_by_type
from beambook.members.lateral.model import ALIGNED, Lateral
from beambook.site_loads.plan import Extent
from beambook.standards.asce7 import strength
from beambook.standards.asce7.combinations import Combination, asd_combinations
from beambook.standards.asce7.load_types import Acting, LoadType
from beambook.standards.sdpws.capacity import Hazard
from beambook.statics.strips import Strip, between, end_reactions

ByType = Mapping[LoadType, Range]
_PUSHED_BY = {LoadType.WIND_DOWN: Hazard.WIND, LoadType.SEISMIC: Hazard.SEISMIC}
_PULLED_BY = {LoadType.WIND_UP: Hazard.WIND, LoadType.SEISMIC: Hazard.SEISMIC}
_NOTHING = Range(0.0, 0.0)


class Pull(NamedTuple):
    """What lifts an end in one combination, and what holds it down."""

    lifting: Term
    holding: Term
    combination: Combination

    @property
    def net(self) -> float:
        return self.lifting.value - self.holding.value

    @property
    def tension(self) -> Step:
        return Step("T", self.lifting - self.holding if self.holding.value else self.lifting, POUND, "Pull at the end")


def hazard_in(combination: Combination) -> Hazard:
    """A combination with no lateral load counts with those for wind."""
    return Hazard.SEISMIC if LoadType.SEISMIC in dict(combination.factors) else Hazard.WIND


@dataclass(frozen=True)
class EndForces:
    """`couples` are at strength level and before ρ, with those from above. `vertical` is unfactored, down positive.

    `side` is 0 for a first end and 1 for a last one.
    """

    x: float
    side: int
    couples: Mapping[Hazard, Step]
    vertical: ByType
    lateral: Lateral

    @cached_property
    def of_the_couples(self) -> dict[LoadType, Range]:
        """Gives what they do to a support."""
        pushed, pulled = (
            {kind: self.couples[hazard].value for kind, hazard in by.items() if hazard in self.couples}
            for by in (_PUSHED_BY, _PULLED_BY)
        )
        return {
            kind: Range(-pulled.get(kind, 0.0), pushed.get(kind, 0.0)) for kind in LoadType if kind in pushed | pulled
        }

    @cached_property
    def _totals(self) -> dict[LoadType, Range]:
        return added([self.vertical, self.of_the_couples])

    @cached_property
    def combinations(self) -> Sequence[Combination]:
        return asd_combinations(frozenset(self._totals), self.lateral.snow, self.lateral.site.shaking)

    def _sum(self, combination: Combination, bound: int) -> float:
        return sum(factor * self._totals.get(kind, _NOTHING)[bound] for kind, factor in combination.factors)

    @cached_property
    def pulls(self) -> dict[Hazard, Pull]:
        """The worst of each cause."""
        by_hazard = {hazard: [c for c in self.combinations if hazard_in(c) is hazard] for hazard in Hazard}
        return {
            h: self._pull(min(reversed(some), key=lambda c: self._sum(c, 0))) for h, some in by_hazard.items() if some
        }

    @property
    def tension(self) -> float:
        return max(0.0, *(pull.net for pull in self.pulls.values()))

    @property
    def tension_at_strength(self) -> float:
        lateral = self.lateral
        combinations = strength.factored(
            frozenset(self._totals), lateral.code.asce7, lateral.snow, lateral.site.shaking
        )
        return max(0.0, *(-self._sum(combination, 0) for combination in combinations))

    @cached_property
    def pushes(self) -> list[tuple[float, Acting, Combination]]:
        """The compression in each combination, with the types of load that bring it."""
        bearing = {kind for kind, forces in self._totals.items() if forces.most > 0} | {LoadType.DEAD}
        return [
            (max(self._sum(each, 1), 0.0), frozenset(kind for kind, _ in each.factors if kind in bearing), each)
            for each in self.combinations
        ]

    @property
    def compression(self) -> float:
        return max(force for force, _, _ in self.pushes)

    def _terms(self, combination: Combination, bound: int, sign: int) -> Iterator[Term]:
        """Yields the vertical loads that act in one direction: down with a `sign` of 1, and up with -1."""
        for kind, factor in combination.factors:
            if (force := sign * self.vertical.get(kind, _NOTHING)[bound]) > 0:
                load = Given(f"N_{kind.subscript}", force, POUND, f"Vertical load at the end, {kind.words}")
                yield load if factor == 1 else factor * load

    def _couples(self, combination: Combination, by: Mapping[LoadType, Hazard]) -> list[Term]:
        return [factor * self.couples[by[kind]] for kind, factor in combination.factors if by.get(kind) in self.couples]

    def _pull(self, combination: Combination) -> Pull:
        lifting = total([*self._couples(combination, _PULLED_BY), *self._terms(combination, 0, -1)])
        return Pull(lifting, total(self._terms(combination, 0, 1)), combination)

    def push(self, combination: Combination) -> Step:
        down = total([*self._couples(combination, _PUSHED_BY), *self._terms(combination, 1, 1)])
        up = total(self._terms(combination, 1, -1))
        return Step(
            "C", (down - up if down.value > up.value else Term(0)) if up.value else down, POUND, "Push at the end"
        )


def added(several: Iterable[ByType]) -> dict[LoadType, Range]:
    sums: dict[LoadType, Range] = {}
    for kind, (least, most) in (pair for each in several for pair in each.items()):
        so_far = sums.get(kind, _NOTHING)
        sums[kind] = Range(so_far.least + least, so_far.most + most)
    return sums


def standing_at(x: float, above: Iterable[EndForces]) -> list[EndForces]:
    return [end for end in above if abs(end.x - x) <= ALIGNED]


def stacked(own: Step | None, hazard: Hazard, side: int, above: Sequence[EndForces]) -> Step:
    """An end above that faces the other way pushes while this one pulls. No relief is taken from it."""
    alike, opposed = (sum(e.couples[hazard].value for e in above if (e.side == side) == same) for same in (True, False))
    terms: list[Term] = [own] if own else []
    terms += [Given("P_up", alike, POUND, "Overturning force from above")] if alike else []
    whole = (
        total(terms) if total(terms).value >= opposed else Given("P_up", opposed, POUND, "Overturning force from above")
    )
    if own and whole is own:
        return Step(f"P_{hazard.letter}", own.formula, POUND, own.name, own.clause)
    return Step(f"P_{hazard.letter}", whole, POUND, "Overturning force, with that from above")


def vertical_loads(
    own: Sequence[Load], higher: Sequence[Load], pier: Extent, side: int, above: Sequence[EndForces]
) -> ByType:
    """An end takes its story's loads on the wall by the lever rule, and all that the ends above it hand down.

    Loads from higher stories may also come down through other framing. That may add to a force, but never resists.
    """
    here = totals_by_type(_at_the_end(own, pier, side))
    handed_down = added([here, *(end.vertical for end in above)])
    spread = added([here, totals_by_type(_at_the_end(higher, pier, side))])
    worst = worst_by_type([handed_down, spread])
    return {
        kind: Range(handed_down.get(kind, _NOTHING).least, r.most) if r.least >= 0 else r for kind, r in worst.items()
    }


def _at_the_end(loads: Sequence[Load], pier: Extent, side: int) -> Iterator[Amount]:
    for load in loads:
        start, end, scale = load.start / FOOT, load.end / FOOT, 1.0 if load.is_point else FOOT
        if load.travel and load.travel.every:  # a wide row is spread evenly
            start, end, scale = load.travel.start / FOOT, load.travel.end / FOOT, FOOT / load.travel.every
        elif load.is_point:
            start = end = next((edge for edge in pier if abs(edge - start) <= ALIGNED), start)

        def share(first: float, last: float, start: float = start, end: float = end, scale: float = scale) -> float:
            return end_reactions(between([Strip(start, end, first, last).times(scale)], *pier), *pier)[side]

        for amount in load.amounts:
            force = share(amount.first, amount.last)
            least = None if amount.least is None else share(amount.least, amount.least)
            yield amount._replace(first=force, last=force, least=least)
