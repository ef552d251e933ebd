"""The load combinations for strength design: ASCE 7, 2.3.1, which is 2.3.2 in ASCE 7-10.

Live load keeps its full factor beside snow and wind, where some occupancies may halve it.
"""

from functools import cache

from beambook.standards.asce7.combinations import Combination, D, E, L, Shaking, covering, name_of
from beambook.standards.asce7.load_types import LoadType, SnowLevel

_WIND = (LoadType.WIND_DOWN, LoadType.WIND_UP)


def clause(edition: str) -> str:
    return "2.3.2" if edition == "ASCE 7-10" else "2.3.1"


def snow_factors(edition: str, level: SnowLevel) -> tuple[float, float]:
    """The factors on snow as the principal load and as a companion.

    The 1.0 and 0.3 of ASCE 7-22 were set for its own strength-level snow, so service-level snow never takes them.
    Under an earlier edition, strength-level snow is first brought to service level.
    """
    if edition == "ASCE 7-22" and level is SnowLevel.STRENGTH:
        return 1.0, 0.3
    return 1.6 * level.to_service, 0.5 * level.to_service


@cache
def factored(
    present: frozenset[LoadType], edition: str, snow: SnowLevel, shaking: Shaking | None = None
) -> tuple[Combination, ...]:
    """The combinations of dead load with the types in `present`. `edition` is like "ASCE 7-16"."""
    roofs = {LoadType.ROOF_LIVE: (1.6, 0.5), LoadType.SNOW: snow_factors(edition, snow)}
    # Each comes with the principal load that it is not worth listing without.
    recipes: list[tuple[LoadType, dict[LoadType, float]]] = [
        (D, {D: 1.4}),
        *((L, {D: 1.2, L: 1.6, roof: companion}) for roof, (_, companion) in roofs.items()),
        *((roof, {D: 1.2, roof: principal, L: 1.0}) for roof, (principal, _) in roofs.items()),
        *((roof, {D: 1.2, roof: principal, wind: 0.5}) for roof, (principal, _) in roofs.items() for wind in _WIND),
        *(
            (wind, {D: 1.2, wind: 1.0, L: 1.0, roof: companion})
            for roof, (_, companion) in roofs.items()
            for wind in _WIND
        ),
        *((wind, {D: 0.9, wind: 1.0}) for wind in _WIND),
    ]
    if shaking:  # 2.3.6, which is 12.4.2.3 in ASCE 7-10
        with_snow = {LoadType.SNOW: 0.15 if shaking.has_own_snow(snow) else 0.2 * snow.to_service}
        recipes += [
            (E, {D: 1.2 + 0.2 * shaking.sds, E: shaking.multiplier, L: 1.0} | with_snow),
            (E, {D: 0.9 - 0.2 * shaking.sds, E: shaking.multiplier}),
        ]
    found = {}
    for principal_load, recipe in recipes:
        if principal_load in present | {D}:
            kept = tuple((kind, factor) for kind, factor in recipe.items() if kind in present | {D})
            found[name_of(kept)] = Combination(name_of(kept), kept, is_strength=True)
    return covering(present, tuple(found.values()))
