"""Numbers and quantities as people type them. Anything with two possible meanings is refused."""

import re
import unicodedata
from enum import StrEnum
from typing import NamedTuple

from beambook.calc.rounding import fixed
from beambook.inputs.problems import Refusal, quoted
from beambook.inputs.quantities.looks import LIST, not_a_number

FOOT = 12.0
INCH = 1.0
_METER = 1000 / 25.4
_NEWTON = 1 / 4.4482216152605
_LONGEST_TEXT = 80
LARGEST = 1e12


class Measure(StrEnum):
    LENGTH = "a length"
    FORCE = "a point load"
    LINE = "a line load"
    PRESSURE = "an area load"
    STRESS = "a stress"
    DENSITY = "a density"


_USUAL_UNITS = {
    Measure.LENGTH: "Use ft, in, mm or m.",
    Measure.STRESS: "Use psi, ksi or MPa.",
    Measure.DENSITY: "Use pcf or kg/m3.",
}
LOAD_UNITS = "Use plf for a line load, psf for an area load or lb for a point load."


class Quantity(NamedTuple):
    """In inches and pounds, except density, which is in lb/ft³. A bare number has no kind."""

    value: float
    kind: Measure | None


def _spelled(*groups: tuple[str, float]) -> dict[str, float]:
    return {spelling: size for spellings, size in groups for spelling in spellings.split()}


_LENGTHS = _spelled(
    ("ft ' foot feet", FOOT),
    ('in " inch inches ins', INCH),
    ("mm millimeter millimeters millimetre millimetres", _METER / 1000),
    ("cm centimeter centimeters centimetre centimetres", _METER / 100),
    ("m meter meters metre metres", _METER),
)
_FORCES = _spelled(
    ("lb lbs lbf # pound pounds", 1.0),
    ("kip kips k", 1000.0),
    ("kn kilonewton kilonewtons", 1000 * _NEWTON),
    ("n newton newtons", _NEWTON),
)
_NAMED = {
    "plf": Quantity(1 / FOOT, Measure.LINE),
    "pli": Quantity(1.0, Measure.LINE),
    "klf": Quantity(1000 / FOOT, Measure.LINE),
    "psf": Quantity(1 / FOOT**2, Measure.PRESSURE),
    "ksf": Quantity(1000 / FOOT**2, Measure.PRESSURE),
    "psi": Quantity(1.0, Measure.STRESS),
    "ksi": Quantity(1000.0, Measure.STRESS),
    "pcf": Quantity(1.0, Measure.DENSITY),
    "kg/m3": Quantity(9.80665 * _NEWTON * (FOOT / _METER) ** 3, Measure.DENSITY),
    **{
        spelling: Quantity(size * _NEWTON / _METER**2, Measure.PRESSURE if size < 1e6 else Measure.STRESS)
        for spelling, size in _spelled(
            ("pa pascal pascals", 1),
            ("kpa kilopascal kilopascals", 1e3),
            ("mpa megapascal megapascals", 1e6),
            ("gpa", 1e9),
        ).items()
    },
    **{spelling: Quantity(size, Measure.LENGTH) for spelling, size in _LENGTHS.items()},
    **{spelling: Quantity(size, Measure.FORCE) for spelling, size in _FORCES.items()},
}
_PER = re.compile(r"([a-z#]+)/(linear|lineal|lin|square|sq|cubic|cu)?([a-z'\"]+?)(?:\^?([23]))?")
_POWERS = {"square": 2, "sq": 2, "cubic": 3, "cu": 3}

_TYPOGRAPHY = str.maketrans(
    dict.fromkeys("’‘′´`ʹʼ", "'")
    | dict.fromkeys("”“″„ʺ", '"')
    | dict.fromkeys("−–—‐‑‒", "-")
    | dict.fromkeys("⁄∕", "/")
    | dict.fromkeys("º˚", "°")
    | {"×": "x", "²": "^2", "³": "^3"}
    | {c: " " + unicodedata.normalize("NFKC", c).replace("⁄", "/") for c in "¼½¾⅓⅔⅛⅜⅝⅞"}
)
DECIMAL = r"(?:(?:[1-9]\d{0,2}(?:,\d{3})+|\d+)(?:\.\d*)?|\.\d+)(?:e[+-]?\d{1,3})?"
_AMOUNT = rf"(?:(?:\d+(?: ?- ?| ))?\d+/\d+|{DECIMAL})"
_QUANTITY = re.compile(rf"([+-]?) ?({_AMOUNT}) ?([a-z#'\"°].*)?", re.ASCII)
FEET_AND_INCHES = re.compile(
    rf"([+-]?) ?(\d+) ?('|ft\.?|foot|feet) ?(-|,|and)? ?({_AMOUNT}) ?(\"|in\.?|ins|inch|inches)?", re.ASCII
)


def tidy(text: str, longest: int = _LONGEST_TEXT) -> str:
    """Lower case, with plain quotes, dashes, fractions and spaces."""
    if len(text) > longest:
        raise Refusal(f"{quoted(text)} is longer than the limit of {longest} characters for a figure.")
    text = text.strip()
    if text[:1] in ("“", "‘") and text[-1:] in ("”", "’"):
        text = text[1:-1]
    return " ".join(text.translate(_TYPOGRAPHY).lower().replace("''", '"').split())


def _amount(text: str, typed: str) -> float:
    if "/" in text:
        *whole, top, bottom = map(int, re.findall(r"\d+", text))
        # 31/2 is likelier to be 3 1/2 without its space than fifteen and a half.
        if top >= bottom:
            raise Refusal(f"{quoted(typed)} has a fraction of one or more. Write it like `3 1/2`, or as a decimal.")
        value = sum(whole) + top / bottom
    else:
        value = float(text.replace(",", ""))
    if value > LARGEST:
        raise Refusal(f"{quoted(typed)} is too large. Check the number.")
    return value


def split(typed: str) -> tuple[float, str]:
    """A number, and the unit after it without spaces or full stops."""
    text = tidy(typed)
    match = _QUANTITY.fullmatch(text)
    if match:
        value = _amount(match[2], typed)
        return (-value if match[1] == "-" else value), unit_spelling(match[3] or "")
    raise Refusal(not_a_number(typed, text))


def unit_spelling(text: str) -> str:
    return re.sub(r"[ .]", "", re.sub(r"\bper\b", "/", text))


def unit_named(spelling: str) -> Quantity | None:
    if spelling in _NAMED:
        return _NAMED[spelling]
    match = _PER.fullmatch(spelling.replace("/sf", "/sqft").replace("/lf", "/ft"))
    if not match or match[1] not in _FORCES or match[3] not in _LENGTHS or (match[2] and match[4]):
        return None
    power, length = int(match[4] or _POWERS.get(match[2], 1)), _LENGTHS[match[3]]
    size = _FORCES[match[1]] / length**power
    if power == 3:
        return Quantity(size * FOOT**3, Measure.DENSITY)
    return Quantity(size, Measure.LINE if power == 1 else Measure.PRESSURE if length >= FOOT else Measure.STRESS)


def _feet_and_inches(match: re.Match[str], typed: str) -> float:
    sign, feet, foot_mark, joint, inches, inch_mark = match.groups()
    # `12 ft2` is an area, `12', 10` may be two spans, and `12' 1/2` or `12'.5` may be twelve and a half feet.
    if not inch_mark and (foot_mark != "'" or joint in (",", "and") or not re.match(r"\d+($|[ .-])", inches)):
        raise Refusal(f"{quoted(typed)} has no unit on its second number. Write it like `12'-6\"`. {LIST}")
    if _amount(inches, typed) >= FOOT:
        fix = "Write it like `12'-6\"`, or to subtract, like `12 ft - (18 in)`."
        raise Refusal(f"{quoted(typed)} has 12 or more inches after the feet. {fix}")
    return (-1 if sign == "-" else 1) * (_amount(feet, typed) * FOOT + _amount(inches, typed))


def quantity(typed: str, fix: str = _USUAL_UNITS[Measure.LENGTH]) -> Quantity:
    """`fix` names the usual units. No near spelling is offered: the nearest to `kg` is `k`."""
    if match := FEET_AND_INCHES.fullmatch(tidy(typed)):
        return Quantity(_feet_and_inches(match, typed), Measure.LENGTH)
    value, spelling = split(typed)
    if not spelling:
        return Quantity(value, None)
    unit = unit_named(spelling)
    if unit is None:
        if "," in spelling:
            raise Refusal(f"{quoted(typed)} is not one figure. {LIST}")
        raise Refusal(f"{quoted(typed)} has an unknown unit. Write one figure and one unit, and nothing more. {fix}")
    return Quantity(value * unit.value, unit.kind)


def measure(typed: str, kind: Measure, bare: float = 1.0) -> float:
    """A quantity of one kind. A number without a unit is multiplied by `bare`."""
    value, found = quantity(typed, _USUAL_UNITS[kind])
    if found not in (kind, None):
        raise Refusal(f"{quoted(typed)} is {found}, but {kind} is needed here. {_USUAL_UNITS[kind]}")
    return value if found else value * bare


def number(typed: str) -> float:
    value, unit = split(typed)
    if unit:
        raise Refusal(f"{quoted(typed)} must be a plain number. Remove what follows the number.")
    return value


def load(typed: str) -> Quantity:
    value, kind = quantity(typed, LOAD_UNITS)
    if kind not in (Measure.FORCE, Measure.LINE, Measure.PRESSURE):
        cause = f"is {kind}, not a load" if kind else "has no unit"
        raise Refusal(f"{quoted(typed)} {cause}. {LOAD_UNITS}")
    return Quantity(value, kind)


def length_name(size: float) -> str:
    return next(name for name, other in _LENGTHS.items() if other == size)


def written(figure: Quantity, length_unit: float = FOOT) -> str:
    """A length or a load in the unit that a page prints it in."""
    name = {Measure.FORCE: "lb", Measure.LINE: "plf", Measure.PRESSURE: "psf"}.get(figure.kind or Measure.LENGTH)
    name = name or length_name(length_unit)
    return f"{fixed(figure.value / _NAMED[name].value, 3)} {name}"


def fahrenheit(typed: str) -> float:
    value, unit = split(typed)
    scale = re.sub(r"^(°|degrees?|deg)", "", unit)
    if scale in ("", "f", "fahrenheit"):
        return value
    if scale in ("c", "celsius"):
        return value * 1.8 + 32
    raise Refusal(f"{quoted(typed)} is not a temperature. Write it like `100 F`.")


def section(typed: str) -> tuple[int | None, float, float]:
    """The plies, if given, and the two sides of a size such as `2x10`, `(3) 2x12` or `5-1/8 x 15`."""
    text = tidy(typed)
    plies = None
    # In `3-2x12` the 3 counts plies; in `5-1/8x15` the 5 is part of the width.
    if match := re.match(r"\( ?(\d+) ?\) ?-? ?|(\d+) ?-? ?(?:ply|plies) ?|(\d+) ?- ?(?=2 ?(?:x|by))", text, re.ASCII):
        plies, text = int(match[1] or match[2] or match[3]), text[match.end() :]
    sides = re.split(r"x|by|\*", text)
    if len(sides) != 2 or not all(side.strip() for side in sides):
        raise Refusal(f"{quoted(typed)} is not a size. Write it like `2x10`, `(3) 2x12`, `5.125x15` or `auto`.")
    # In `130 x 380 mm` the unit belongs to both sides.
    width, depth = (measure(side, Measure.LENGTH, _LENGTHS.get(split(sides[1])[1], INCH)) for side in sides)
    if min(width, depth) <= 0:
        raise Refusal(f"{quoted(typed)} has a side that is not more than zero.")
    return plies, width, depth
