"""The load combinations of ASCE 7, 2.4.1, and those for deflection."""

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from beambook.standards.asce7.load_types import LoadType, SnowLevel

D, L = LoadType.DEAD, LoadType.LIVE
_ROOF = (LoadType.ROOF_LIVE, LoadType.SNOW)
_WIND = (LoadType.WIND_DOWN, LoadType.WIND_UP)

_Recipe = dict[LoadType, float]


class Combination(NamedTuple):
    """Where some loads move, a combination is tried in several ways.

    Each is `of` it, and says `where` those loads are.
    """

    name: str
    factors: tuple[tuple[LoadType, float], ...]
    of: "Combination | None" = None
    where: str = ""

    @property
    def base(self) -> "Combination":
        return self.of or self


def covering(present: frozenset[LoadType], combinations: tuple[Combination, ...]) -> tuple[Combination, ...]:
    """Gives the combinations back. It raises if a type of load enters none of them, as that load would be lost."""
    if lost := present - {kind for combination in combinations for kind, _ in combination.factors}:
        raise ValueError(f"no load combination takes {' or '.join(sorted(lost))} load")
    return combinations


def _combinations(recipes: Iterable[_Recipe], present: frozenset[LoadType], snow: SnowLevel) -> tuple[Combination, ...]:
    found = {}
    for recipe in recipes:
        kept = {kind: factor for kind, factor in recipe.items() if kind in present or kind is D}
        variable = kept.keys() - {D}
        # Reduced to one variable load, a 0.75 combination lies between dead load alone and that load in full.
        if not kept or (len(variable) < 2 and kept != recipe):
            continue
        if LoadType.SNOW in kept:
            kept[LoadType.SNOW] *= snow.to_service
        name = " + ".join(kind.letters if f == 1 else f"{f:g}{kind.letters}" for kind, f in kept.items())
        found[name] = Combination(name, tuple(kept.items()))
    return tuple(found.values())


def _gravity(dead: float) -> list[_Recipe]:
    return [
        {D: dead},
        {D: dead, L: 1},
        *({D: dead, roof: 1.0} for roof in _ROOF),
        *({D: dead, L: 0.75, roof: 0.75} for roof in _ROOF),
    ]


@cache
def asd_combinations(present: frozenset[LoadType], snow: SnowLevel) -> tuple[Combination, ...]:
    recipes: list[_Recipe] = [
        *_gravity(1),
        *({D: 1, wind: 0.6} for wind in _WIND),
        *({D: 1, L: 0.75, wind: 0.45} for wind in _WIND),  # snow can relieve uplift, so it is also left out
        *({D: 1, L: 0.75, wind: 0.45, roof: 0.75} for wind in _WIND for roof in _ROOF),
        *({D: 0.6, wind: 0.6} for wind in _WIND),
    ]
    return covering(present, _combinations(recipes, present, snow))


@cache
def for_live_deflection(present: frozenset[LoadType], snow: SnowLevel) -> tuple[Combination, ...]:
    recipes: list[_Recipe] = [
        {L: 1},
        *({roof: 1.0} for roof in _ROOF),
        *({L: 0.75, roof: 0.75} for roof in _ROOF),
        *({wind: 0.42} for wind in _WIND),
    ]
    return _combinations(recipes, present, snow)


@cache
def for_total_deflection(present: frozenset[LoadType], snow: SnowLevel, creep: float) -> tuple[Combination, ...]:
    """Before creep as well as after it: where dead load lifts a span, creep must not hide the early sag."""
    return _combinations([*_gravity(creep), *_gravity(1)], present, snow)
