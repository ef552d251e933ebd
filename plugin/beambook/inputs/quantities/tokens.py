"""Arithmetic cut into figures, units and operators.

On drawings a hyphen joins feet to inches and a whole number to its fraction, and a slash makes a fraction. Where
one of them could as well be an operator, the text is refused here with both of its readings.
"""

import math
import re
from typing import NamedTuple

from beambook.calc.rounding import fixed
from beambook.inputs.problems import Refusal, quoted
from beambook.inputs.quantities import units
from beambook.inputs.quantities.units import FOOT, Measure

LONGEST = 200


class Dimension(NamedTuple):
    """The powers of force and of length."""

    force: int
    length: int


class Operand(NamedTuple):
    """A value in pounds and inches. `unit` is the size of the one unit that it was typed in, if there is just one."""

    value: float
    dimension: Dimension
    unit: float | None = None
    has_unit: bool = False


class Token(NamedTuple):
    """`kind` is `figure`, `unit`, or the operator or parenthesis itself."""

    kind: str
    text: str
    term: Operand = Operand(0.0, Dimension(0, 0))


_DIMENSIONS = {
    Measure.LENGTH: Dimension(0, 1),
    Measure.FORCE: Dimension(1, 0),
    Measure.LINE: Dimension(1, -1),
    Measure.PRESSURE: Dimension(1, -2),
    Measure.DENSITY: Dimension(1, -3),
}
_FEET = r"(?:'|ft\.?|foot|feet)"
_INCHES = r"(?:\"|(?:inches|inch|ins|in)(?![a-wyz])\.?)"
_WORD = r"[a-wyz]+\.?"  # no unit has an x, which multiplies
_SQUARE = r"(?:(?:square|sq|cubic|cu|linear|lineal|lin)\.? ?)?"
_UNIT = rf"['\"]|(?:#|{_SQUARE}{_WORD})(?:(?: ?/ ?| per ){_SQUARE}{_WORD})?(?:\^?[23](?![\d.]))?"
_FRACTION = r"\d+/\d+(?![\d.])"
_TOKEN = re.compile(
    rf" ?(?:(?P<feet>\d+ ?{_FEET}[- ]?(?:(?:\d+[- ])?{_FRACTION}|{units.DECIMAL}) ?{_INCHES})"
    rf"|(?P<number>\d+ {_FRACTION}|\d+-{_FRACTION}(?= ?{_INCHES})|{units.DECIMAL})(?: ?(?P<its_unit>{_UNIT}))?"
    rf"|(?P<operator>[-+*/()x])|(?P<unit>{_UNIT}))",
    re.ASCII,
)
_NUMBER = re.compile(r"(?<![a-wyz^\d.])[\d.]*\d", re.ASCII)
_ALONE = r"(?<![\d.])"
_STARTS_A_TERM = r"(?:^|[-+(]) ?"
_FEET_LESS_INCHES = re.compile(rf"{_ALONE}\d+ ?{_FEET}(?: - ?|- )(?:\d+[- ])?[\d./]+ ?{_INCHES}")
_SLIPPED_MARK = re.compile(
    rf"{_ALONE}(?<!')(?<!'[- ])(\d+) ?(['\"]) ?- ?(\d|1[01])(?:[ .-][\d/]+)? ?(?:\2|(?= ?(?:$|[-+*/)])))"
)
_WHOLE_LESS_FRACTION = re.compile(rf"{_ALONE}(\d+)( ?- ?)(\d+)/(\d+)(?![\d.])( ?{_INCHES})?")
_TWO_NUMBERS = re.compile(rf"{_STARTS_A_TERM}([\d.]+)-([\d.]+)(?![\d./*])|^(\d+) ?- ?(\d|1[01])$")
_RUN_TOGETHER = re.compile(rf"{_ALONE}(\d\d+)/(2|3|4|8|16|32)(?![\d.])")
_TWO_SLASHES = re.compile(r"/ ?(\d+)/(\d+)(?![\d.])")


def _tidy(typed: str) -> str:
    text = units.tidy(typed.replace("÷", "/").replace("·", "*"), LONGEST)
    return text.removeprefix("=").strip()  # as a spreadsheet's formula starts


def is_arithmetic(typed: str) -> bool:
    """Whether a text that is not one figure has two numbers and something that may be an operator."""
    text = _tidy(typed)
    if units.FEET_AND_INCHES.fullmatch(text) or re.search(r"\d,(?!\d{3})|, ", text):
        return False
    return len(_NUMBER.findall(text)) > 1 and bool(re.search(r"[-+*/()x]", text[1:]))


def tokens_of(typed: str, is_length: bool) -> list[Token]:
    text = _tidy(typed)
    if re.search(r"\d[·∙⋅]\d", typed):
        raise Refusal(f"In {quoted(typed)} the raised dot may be a decimal point or a product. Write `.` or `*`.")
    if "=" in text:
        raise Refusal(f"{quoted(typed)} has an `=`. Give the arithmetic or its result, not both.")
    _refuse_hyphens(text, typed, is_length)
    _refuse_slashes(text, typed)
    tokens, at = [], 0
    while at < len(text):
        match = _TOKEN.match(text, at)
        if not match:
            raise Refusal(f"{quoted(typed)} has {quoted(text[at:].strip()[0])}. Arithmetic takes + - * / and ( ).")
        if match["operator"] == "x" and is_length:
            fix = "Give one length. To multiply, write `*`."
            raise Refusal(f"{quoted(typed)} looks like a size, or a count of lengths, but may be a product. {fix}")
        tokens.append(_token(match, typed))
        at = match.end()
    return tokens


def _token(match: re.Match[str], typed: str) -> Token:
    text = match[0].strip()
    if match["operator"]:
        return Token(text.replace("x", "*"), text)
    if match["feet"]:
        return Token("figure", text, Operand(units.quantity(text).value, Dimension(0, 1), FOOT, has_unit=True))
    if match["unit"]:
        return Token("unit", text, _unit(text, typed))
    number = units.number(match["number"])
    unit = _unit(match["its_unit"], typed) if match["its_unit"] else Operand(1.0, Dimension(0, 0))
    return Token("figure", text, unit._replace(value=number * unit.value))


def _unit(text: str, typed: str) -> Operand:
    spelling = units.unit_spelling(text)
    area = re.fullmatch(r"(?:square|sq)(.+)|(.+?)\^?2", "sqft" if spelling == "sf" else spelling)
    side = units.unit_named(area[1] or area[2]) if area else None
    if side and side.kind is Measure.LENGTH:
        return Operand(side.value**2, Dimension(0, 2), side.value**2, has_unit=True)
    unit = units.unit_named(spelling)
    if unit is None or unit.kind not in _DIMENSIONS:
        cause = "a unit of stress" if unit else "which is no unit of length or load"
        raise Refusal(f"{quoted(typed)} has {quoted(text)}, {cause}. Use ft, in, psf, plf, lb or pcf.")
    size = unit.value / FOOT**3 if unit.kind is Measure.DENSITY else unit.value
    return Operand(size, _DIMENSIONS[unit.kind], size, has_unit=True)


def _refuse_hyphens(text: str, typed: str, is_length: bool) -> None:
    def either(part: str, readings: str, fix: str) -> Refusal:
        where = "" if part.strip() == text else f"In {quoted(typed)}, "
        return Refusal(f"{where}{quoted(part.strip())} may be {readings}. {fix}")

    joined = "For feet and inches, write it like `12'-6\"`."
    if match := _FEET_LESS_INCHES.search(text):
        raise either(match[0], "feet and inches, or a subtraction", f"{joined} To subtract, `12 ft - (6 in)`.")
    if match := _SLIPPED_MARK.search(text):
        raise either(match[0], "feet and inches, or a subtraction", f"{joined} To subtract, `12 ft - 6 ft`.")
    for match in _WHOLE_LESS_FRACTION.finditer(text):
        whole, hyphen, top, bottom, inches = match.groups()
        if int(top) < int(bottom) and not (inches and hyphen == "-" and not text[: match.start()].endswith("/")):
            fix = f"Write `{whole} {top}/{bottom}`, or `{whole} - ({top}/{bottom})`."
            raise either(match[0], "a number with its fraction, or a subtraction", fix)
    if match := _TWO_NUMBERS.search(text):
        first, second = match[1] or match[3], match[2] or match[4]
        if is_length:
            fix = f"{joined} To subtract, give units and spaces, like `12 ft - 6 ft`."
            raise either(f"{first}-{second}", "feet and inches, or a subtraction", fix)
        raise either(f"{first}-{second}", "a range, or a subtraction", "Give one figure, or put spaces around the `-`.")


def _refuse_slashes(text: str, typed: str) -> None:
    for match in _RUN_TOGETHER.finditer(text):
        digits, bottom = match[1], int(match[2])
        for whole, top in ((digits[:-2], digits[-2:]), (digits[:-1], digits[-1:])):
            is_fraction = top[0] != "0" and int(top) < bottom and math.gcd(int(top), bottom) == 1
            if whole and is_fraction and int(digits) > bottom:
                raise Refusal(
                    f"{quoted(match[0])} may be `{whole} {top}/{bottom}` without its space, or a division that gives "
                    f"{fixed(int(digits[:15]) / bottom, 3)}. Add the space, or to divide write `{digits} / {bottom}`."
                )
    if (divisor := _TWO_SLASHES.search(text)) and int(divisor[1]) < int(divisor[2]):
        raise Refusal(f"{quoted(typed)} may divide twice, or once by a fraction. Add parentheses.")
