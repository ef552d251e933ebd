"""Fields that hold a number, each with the range outside which it cannot be meant."""

import re
from collections.abc import Callable

from beambook.calc.rounding import fixed
from beambook.inputs.fields import Field, scalar
from beambook.inputs.problems import Refusal, quoted
from beambook.inputs.quantities import arithmetic, tokens, units
from beambook.inputs.quantities.worked import Worked

LONGEST = 1000 * units.FOOT
SHORTEST = 0.01
_MAY_SUBTRACT = re.compile(r"(ft\.?|foot|feet)( - ?|- )\d|\d( - ?|- )\d+/|\d-\d+/(?!(2|4|8|16|32|64)\b)")
"""A hyphen that joins two parts of one figure, but is spaced or placed as a minus would be."""
_DEAD_AND_LIVE = re.compile(r"(?:[5-9]|\d{2,3}) ?/ ?(?:[5-9]|\d\d?[05]|12) ?(?:psf|plf)")


def bounded(read: Callable[[str], float], least: float, most: float, unit: str = "") -> Callable[[str], float]:
    def convert(typed: str) -> float:
        value = read(typed)
        if not least <= value <= most:
            limits = f"{fixed(least, 3)} to {fixed(most, 3)} {unit}".strip()
            raise Refusal(f"{quoted(typed)} is outside the range of {limits}. Check the number and its unit.")
        return value

    return convert


def _figure(
    typed: str, alone: Callable[[], units.Quantity], worked: Callable[[], units.Quantity], length_unit: float
) -> units.Quantity:
    """A text is one figure wherever it can be, so `12'-6"` and `3-1/2` are never subtractions."""
    try:
        figure = alone()
    except Refusal:
        if not tokens.is_arithmetic(typed):
            raise
        figure = worked()
        return figure._replace(value=Worked.of(figure.value, units.written(figure, length_unit)))
    if "-" in (text := units.tidy(typed)) and _MAY_SUBTRACT.search(text):
        result = units.written(figure, length_unit)
        doubt = f"{quoted(typed)} is read as one figure, {result}. To subtract, put the second part in parentheses."
        return figure._replace(value=Worked.of(figure.value, result, doubt))
    return figure


def read_load(typed: str) -> units.Quantity:
    """A load with its unit, or arithmetic that gives one."""
    if (inner := re.fullmatch(r"\s*\(([^()]*)\)\s*", typed)) and not tokens.is_arithmetic(inner[1]):
        load = units.load(inner[1])
        doubt = f"{quoted(typed)} is read as {units.written(load)}. If the parentheses mean a negative, write a minus."
        return load._replace(value=Worked.of(load.value, units.written(load), doubt))
    load = _figure(typed, lambda: units.load(typed), lambda: arithmetic.load(typed), units.FOOT)
    if _DEAD_AND_LIVE.fullmatch(units.tidy(typed, tokens.LONGEST)):
        result = units.written(load)
        doubt = f"{quoted(typed)} is read as a division, {result}. For two loads, give each under its own type."
        return load._replace(value=Worked.of(load.value, result, doubt))
    return load


def read_pounds(typed: str) -> float:
    value, kind = read_load(typed)
    if kind is not units.Measure.FORCE:
        raise Refusal(f"{quoted(typed)} is {kind}, but a figure in lb or kip is needed here.")
    return value


def signed_length(typed: str, bare: float) -> float:
    """A length, or arithmetic that gives one, in inches. A number without a unit is multiplied by `bare`."""

    def inches(value: float) -> units.Quantity:
        return units.Quantity(round(value, 9), units.Measure.LENGTH)

    return _figure(
        typed,
        lambda: inches(units.measure(typed, units.Measure.LENGTH, bare)),
        lambda: inches(arithmetic.length(typed, bare)),
        bare,
    ).value


def read_length(typed: str, bare: float, zero: bool = False) -> float:
    value = signed_length(typed, bare)
    if value < (0 if zero else SHORTEST):
        raise Refusal(f"{quoted(typed)} must {'not be negative' if zero else 'be more than zero'}.")
    if value > LONGEST:
        raise Refusal(f"{quoted(typed)} is over the limit of 1000 ft. Check the number and its unit.")
    return value


def length(bare: float, example: str, zero: bool = False) -> Field:
    return scalar(lambda typed: read_length(typed, bare, zero), example)


def number(least: float, most: float, example: str) -> Field:
    return scalar(bounded(units.number, least, most), example)


def read_count(typed: str, most: int) -> int:
    value = bounded(units.number, 1, most)(typed)
    if value != int(value):
        raise Refusal(f"{quoted(typed)} must be a whole number.")
    return int(value)


def count(most: int) -> Field:
    return scalar(lambda typed: read_count(typed, most), "2")


def _area(typed: str) -> float:
    value = arithmetic.area(typed)
    if not 1 <= value <= LONGEST**2:
        raise Refusal(f"{quoted(typed)} is not an area that a member could carry. Check the numbers and their units.")
    return Worked.of(value, f"{fixed(value / units.FOOT**2, 3)} sq ft") if tokens.is_arithmetic(typed) else value


AREA = scalar(_area, "80 sq ft", "8 ft * 10 ft")


def measured(kind: units.Measure, least: float, most: float, unit: str, example: str) -> Field:
    return scalar(bounded(lambda typed: units.measure(typed, kind), least, most, unit), example)
