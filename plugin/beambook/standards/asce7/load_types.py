"""The types of load that combinations are made of."""

from enum import Enum, StrEnum, auto
from typing import NamedTuple


class Patterning(Enum):
    """How much of a load a pattern may take away."""

    CONSTANT = auto()
    FULL_OR_ABSENT = auto()  # on each span apart, and on a member of one span or none
    FULL_OR_HALF_BY_SPAN = auto()  # only where there is more than one span or an overhang
    FULL_OR_ABSENT_BY_SPAN = auto()  # likewise
    REVERSING = auto()  # all of it one way, or all of it the other


class Duration(Enum):
    """How long a load lasts in all, which sets the strength of wood under it."""

    PERMANENT = auto()
    TEN_YEARS = auto()
    TWO_MONTHS = auto()
    SEVEN_DAYS = auto()
    TEN_MINUTES = auto()


class _Traits(NamedTuple):
    letters: str
    patterning: Patterning
    duration: Duration
    is_gravity: bool
    sign: int = 1


class LoadType(StrEnum):
    """Each has a row in `_TRAITS`, and must enter a combination: `combinations.py` raises if it does not."""

    DEAD = "dead"
    LIVE = "live"
    ROOF_LIVE = "roof_live"
    SNOW = "snow"
    WIND_DOWN = "wind_down"
    WIND_UP = "wind_up"
    SEISMIC = "seismic"

    @property
    def letters(self) -> str:
        """The type's name in a load combination."""
        return _TRAITS[self].letters

    @property
    def subscript(self) -> str:
        """The type's letters under a symbol. Wind is W whichever way it blows."""
        return self.letters.partition("(")[0]

    @property
    def sign(self) -> int:
        """It is 1 if a positive figure acts downward, and -1 if upward."""
        return _TRAITS[self].sign

    @property
    def is_usually_downward(self) -> bool:
        """Whether a negative figure may be a slip. One end of a seismic couple is always negative."""
        return self.sign > 0 and self.patterning is not Patterning.REVERSING

    @property
    def patterning(self) -> Patterning:
        return _TRAITS[self].patterning

    @property
    def duration(self) -> Duration:
        return _TRAITS[self].duration

    @property
    def is_gravity(self) -> bool:
        return _TRAITS[self].is_gravity

    @property
    def words(self) -> str:
        return self.replace("_", " ")


_TRAITS = {
    LoadType.DEAD: _Traits("D", Patterning.CONSTANT, Duration.PERMANENT, is_gravity=True),
    LoadType.LIVE: _Traits("L", Patterning.FULL_OR_ABSENT, Duration.TEN_YEARS, is_gravity=True),
    LoadType.ROOF_LIVE: _Traits("Lr", Patterning.FULL_OR_ABSENT, Duration.SEVEN_DAYS, is_gravity=True),
    LoadType.SNOW: _Traits("S", Patterning.FULL_OR_HALF_BY_SPAN, Duration.TWO_MONTHS, is_gravity=True),
    LoadType.WIND_DOWN: _Traits("W(down)", Patterning.FULL_OR_ABSENT_BY_SPAN, Duration.TEN_MINUTES, is_gravity=False),
    LoadType.WIND_UP: _Traits(
        "W(up)", Patterning.FULL_OR_ABSENT_BY_SPAN, Duration.TEN_MINUTES, is_gravity=False, sign=-1
    ),
    LoadType.SEISMIC: _Traits("E", Patterning.REVERSING, Duration.TEN_MINUTES, is_gravity=False),
}
WIND = frozenset({LoadType.WIND_DOWN, LoadType.WIND_UP})

Acting = frozenset[LoadType]
"""The types of load that act in a combination. They set the load duration factor of wood."""


class SnowLevel(StrEnum):
    """ASCE 7-22 gives snow at strength level. Earlier editions give it at service level."""

    SERVICE = "service"
    STRENGTH = "strength"

    @property
    def to_service(self) -> float:
        """The factor that snow at this level takes in allowable stress design."""
        return 0.7 if self is SnowLevel.STRENGTH else 1.0
