"""The load combinations of ASCE 7, 2.4.1, and those for deflection."""

from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from beambook.standards.asce7.edition import Asce7
from beambook.standards.asce7.load_types import LoadType, SnowLevel

D, L, E = LoadType.DEAD, LoadType.LIVE, LoadType.SEISMIC
_ROOF = (LoadType.ROOF_LIVE, LoadType.SNOW)
_WIND = (LoadType.WIND_DOWN, LoadType.WIND_UP)

_Recipe = dict[LoadType, float]


class Combination(NamedTuple):
    """Where some loads move or reverse, a combination is tried in several ways.

    Each is `of` it, and says `where` those loads are.
    """

    name: str
    factors: tuple[tuple[LoadType, float], ...]
    of: "Combination | None" = None
    where: str = ""
    is_strength: bool = False

    @property
    def base(self) -> "Combination":
        return self.of or self


class Shaking(NamedTuple):
    """What the seismic combinations take from the site. A seismic load is Q_E: at strength level, and before ρ.

    With `has_overstrength`, `omega` takes the place of `rho`. `increase` then claims 1.2 on allowable stresses.
    """

    edition: Asce7
    sds: float
    rho: float
    omega: float
    increase: bool = False
    has_overstrength: bool = False

    @property
    def multiplier(self) -> float:
        return self.omega if self.has_overstrength else self.rho

    @property
    def on_stresses(self) -> float:
        return 1.2 if self.increase and self.has_overstrength else 1.0

    def has_own_snow(self, level: SnowLevel) -> bool:
        """Whether the snow is that for which ASCE 7-22 set its lower factors."""
        return self.edition is Asce7.E22 and level is SnowLevel.STRENGTH


def name_of(factors: Iterable[tuple[LoadType, float]]) -> str:
    return " + ".join(kind.letters if factor == 1 else f"{factor:.4g}{kind.letters}" for kind, factor in factors)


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
        name = name_of(kept.items())
        found[name] = Combination(name, tuple(kept.items()))
    return tuple(found.values())


def _gravity(dead: float) -> list[_Recipe]:
    return [
        {D: dead},
        {D: dead, L: 1},
        *({D: dead, roof: 1.0} for roof in _ROOF),
        *({D: dead, L: 0.75, roof: 0.75} for roof in _ROOF),
    ]


def _seismic(present: frozenset[LoadType], snow: SnowLevel, shaking: Shaking) -> Iterator[Combination]:
    """Section 2.4.5, which is 12.4.2.3 in ASCE 7-10. The vertical effect is in the factor on dead load.

    An increase of the allowable stresses is taken as a division of the loads.
    """
    sds, times, increase = shaking.sds, shaking.multiplier, shaking.on_stresses
    companions = {D: 1 + 0.105 * sds, L: 0.75, E: 0.525 * times}
    recipes: list[_Recipe] = [
        {D: 1 + 0.14 * sds, E: 0.7 * times},
        companions,  # snow can relieve uplift, so it is also left out
        companions | {LoadType.SNOW: 0.1 / snow.to_service if shaking.has_own_snow(snow) else 0.75},
        {D: 0.6 - 0.14 * sds, E: 0.7 * times},
    ]
    for each in _combinations(recipes, present, snow):
        divided = tuple((kind, factor / increase) for kind, factor in each.factors)
        yield each if increase == 1 else Combination(f"({each.name}) / {increase:g}", divided)


@cache
def asd_combinations(
    present: frozenset[LoadType], snow: SnowLevel, shaking: Shaking | None = None
) -> tuple[Combination, ...]:
    recipes: list[_Recipe] = [
        *_gravity(1),
        *({D: 1, wind: 0.6} for wind in _WIND),
        *({D: 1, L: 0.75, wind: 0.45} for wind in _WIND),  # snow can relieve uplift, so it is also left out
        *({D: 1, L: 0.75, wind: 0.45, roof: 0.75} for wind in _WIND for roof in _ROOF),
        *({D: 0.6, wind: 0.6} for wind in _WIND),
    ]
    with_seismic = _seismic(present, snow, shaking) if shaking and E in present else ()
    return covering(present, (*_combinations(recipes, present, snow), *with_seismic))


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
