"""The units of a calculation. Every value is kept in inches, pounds and degrees. Pint converts to those."""

from collections.abc import Sequence
from fractions import Fraction
from functools import cache
from typing import Any, NamedTuple

from beambook.calc.rounding import Unit

_DEFINED = {
    **dict.fromkeys(("in", "inch", "inches"), "inch"),
    **dict.fromkeys(("ft", "foot", "feet"), "foot"),
    **dict.fromkeys(("lb", "lbs", "lbf"), "lbf"),
    **dict.fromkeys(("k", "kip", "kips"), "kip"),
    **{
        name: name for name in ("yd", "mm", "cm", "m", "N", "kN", "psi", "ksi", "Pa", "kPa", "MPa", "GPa", "deg", "rad")
    },
    **{"plf": "lbf/ft", "klf": "kip/ft", "pli": "lbf/inch", "psf": "lbf/ft**2", "ksf": "kip/ft**2", "pcf": "lbf/ft**3"},
}
"""Only these names are units. Pint knows many more, and would take `L` for liters."""
UNIT_NAMES = frozenset(_DEFINED)
_RAISED = {"2": "²", "3": "³", "4": "⁴", "6": "⁶"}
_DECIMALS = 4


class Dimension(NamedTuple):
    """The powers of force, length and angle."""

    force: Fraction = Fraction()
    length: Fraction = Fraction()
    angle: Fraction = Fraction()

    def times(self, other: "Dimension") -> "Dimension":
        return Dimension(*(own + theirs for own, theirs in zip(self, other, strict=True)))

    def to_the(self, power: Fraction | int) -> "Dimension":
        return Dimension(*(own * power for own in self))

    def __str__(self) -> str:
        known = {NUMBER: "a plain number", FORCE: "a force", LENGTH: "a length", ANGLE: "an angle"}
        return known.get(self) or f"in {usual_unit(self).unit.text}"


NUMBER, FORCE, LENGTH, ANGLE = Dimension(), *(Dimension(**{name: Fraction(1)}) for name in Dimension._fields)


class Scale(NamedTuple):
    """A unit as it is printed, with its size in inches, pounds and degrees."""

    unit: Unit
    size: float
    dimension: Dimension


@cache
def _registry() -> Any:
    import pint  # it takes longer to load than a small job takes to check

    return pint.UnitRegistry()


@cache
def _named(name: str) -> tuple[float, Dimension]:
    one = _registry().Quantity(1.0, _DEFINED[name])
    if name in ("deg", "rad"):
        return float(one.m_as("degree")), ANGLE
    force = round(one.dimensionality["[mass]"])
    length = round(one.dimensionality["[length]"]) - force
    size = one.m_as(_registry().lbf ** force * _registry().inch ** length)
    return float(f"{size:.14g}"), Dimension(Fraction(force), Fraction(length))


def _text(powers: Sequence[tuple[str, Fraction | int]]) -> str:
    def joined(sign: int) -> str:
        some = ((name, str(power * sign)) for name, power in powers if power * sign > 0)
        return "-".join(name if power == "1" else name + _RAISED.get(power, f"({power})") for name, power in some)

    return f"{joined(1) or '1'}/{joined(-1)}" if joined(-1) else joined(1)


def scale_of(powers: Sequence[tuple[str, int]]) -> Scale:
    """`powers` has each name in `UNIT_NAMES` with its power."""
    size, dimension = 1.0, NUMBER
    for name, power in powers:
        size, dimension = size * _named(name)[0] ** power, dimension.times(_named(name)[1].to_the(power))
    return Scale(Unit(_text(powers), _DECIMALS), size, dimension)


def usual_unit(dimension: Dimension) -> Scale:
    """Gives the unit that a result is printed in, unless its step names another."""
    if named := {FORCE.times(LENGTH.to_the(-2)): "psi", FORCE.times(LENGTH.to_the(-1)): "plf"}.get(dimension):
        return scale_of([(named, 1)])
    text = _text([("in", dimension.length), ("lb", dimension.force), ("deg", dimension.angle)])
    return Scale(Unit(text, _DECIMALS), 1.0, dimension)
