"""Loads that act in one of several ways: seismic load, which reverses, and the snow on a rafter.

Each way has a group of cases of its own. A combination that has the type is tried once with each of its ways.
The couples of one wall line are a family of their own, which reverses whichever way the other loads act.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import cast

from beambook.loads.model import BALANCED, WINDWARD, Amount, Load
from beambook.standards.asce7.combinations import Combination
from beambook.standards.asce7.load_types import LoadType, Patterning

_AS_TYPED, _REVERSED = "seismic as typed", "seismic reversed"
_DRAWN = (_AS_TYPED, BALANCED)


class Way(str):
    """The name of a group. It stands wherever a type of load does in a case or a combination."""

    type: LoadType
    family: str

    @property
    def subscript(self) -> str:
        return self.type.subscript


def group_of(kind: LoadType, name: str, family: str = "") -> LoadType:
    way = Way(name)
    way.type, way.family = kind, family
    return cast(LoadType, way)


def type_of(group: str) -> str:
    return group.type if isinstance(group, Way) else group


def each_way(load: Load, amount: Amount) -> Iterator[tuple[LoadType, Amount]]:
    """Yields the amount with its group. A linked seismic load needs no ways, as its range runs both ways."""
    if load.couple:
        for pushed, sign in (("first", 1), ("last", -1)):
            name = f"{amount.type.words}, {load.couple} pushing down at its {pushed} end"
            yield group_of(amount.type, name, load.couple), amount.times(sign)
    elif amount.type.patterning is Patterning.REVERSING and amount.least is None:
        yield group_of(amount.type, _AS_TYPED), amount
        yield group_of(amount.type, _REVERSED), amount.times(-1)
    else:
        yield group_of(amount.type, load.way) if load.way and amount.type is LoadType.SNOW else amount.type, amount


def tried(combinations: Sequence[Combination], groups: Iterable[str]) -> Sequence[Combination]:
    """Gives each combination in each way. The windward side has the least snow, and matters only to the ridge."""
    ways = [group for group in dict.fromkeys(groups) if isinstance(group, Way) and group != WINDWARD]
    for kind, family in dict.fromkeys((way.type, way.family) for way in ways):
        own = [way for way in ways if (way.type, way.family) == (kind, family)]
        combinations = [each for combination in combinations for each in _in_each(combination, kind, own)]
    return combinations


def _in_each(combination: Combination, kind: LoadType, ways: Sequence[Way]) -> Iterator[Combination]:
    factor = dict(combination.factors).get(kind)
    if factor is None:
        yield combination
        return
    for way in ways:
        where = "; ".join(filter(None, (combination.where, "" if way in _DRAWN else way)))
        yield Combination(
            combination.name, (*combination.factors, (cast(LoadType, way), factor)), combination.base, where
        )
