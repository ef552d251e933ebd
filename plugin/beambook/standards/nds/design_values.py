"""NDS chapter 2: the adjustments that every wood product shares."""

from collections.abc import Iterable, Mapping
from enum import IntEnum
from functools import lru_cache

from beambook.calc.expression import Given, Step, product
from beambook.calc.rounding import NONE, PSI
from beambook.standards.asce7.load_types import Duration, LoadType


class Value(IntEnum):
    """A reference design value. Each row of factors in these chapters is in this order."""

    FB = 0
    FT = 1
    FV = 2
    FC = 3
    FC_PERP = 4
    E = 5


_DURATION_FACTORS = {
    Duration.PERMANENT: 0.9,
    Duration.TEN_YEARS: 1.0,
    Duration.TWO_MONTHS: 1.15,
    Duration.SEVEN_DAYS: 1.25,
    Duration.TEN_MINUTES: 1.6,
}
DURATIONS = {kind: _DURATION_FACTORS[kind.duration] for kind in LoadType}


def adjusted(reference: Given, factors: Iterable[Given], name: str, table: str) -> Step:
    return Step(f"{reference.symbol}'", product(reference, factors), PSI, name, table)


def load_duration(acting: Iterable[LoadType], durations: Mapping[LoadType, float]) -> Given:
    """A combination takes the factor of the shortest load that acts in it."""
    factor = max((durations[kind] for kind in acting), default=DURATIONS[LoadType.DEAD])
    return _duration_factor(factor)


@lru_cache(maxsize=64)  # combinations of one duration then share what is worked out from it
def _duration_factor(factor: float) -> Given:
    return Given("C_D", factor, NONE, "Load duration factor", "2.3.2")


def temperature(value: Value, fahrenheit: float, wet: bool) -> Given:
    if fahrenheit > 150:
        raise ValueError("the temperature factor stops at 150 F")
    if fahrenheit <= 100:
        factor = 1.0
    elif value in (Value.FT, Value.E):
        factor = 0.9
    elif fahrenheit <= 125:
        factor = 0.7 if wet else 0.8
    else:
        factor = 0.5 if wet else 0.7
    return Given("C_t", factor, NONE, "Temperature factor", "2.3.3")
