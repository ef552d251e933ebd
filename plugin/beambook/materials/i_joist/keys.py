"""The keys of a member that is an I-joist."""

import re
from collections.abc import Callable
from itertools import pairwise
from typing import Any, NamedTuple

from beambook.inputs import measures
from beambook.inputs.fields import Field, group, listed, scalar, text
from beambook.inputs.problems import Refusal, plain, quoted
from beambook.inputs.quantities import units
from beambook.inputs.quantities.units import FOOT, INCH, Measure
from beambook.materials.demands import AUTO
from beambook.materials.i_joist.joist import Bearing, JoistValues
from beambook.materials.wood.keys import WOOD_KEYS

_AS_FOR_WOOD = (
    *("grade", "auto", "plies", "load_duration", "creep", "shear_reduction"),
    *("exposure", "temperature", "repetitive", "treated"),
)
_REQUIRED = ("M", "V", "EI", "K", "weight", "flange_width", "end")
_FORMS_OF_K = (
    "`K` is in pounds, for a shear deflection of 8M/K. Multiply a TJI's 4.5 or 5.3 by 100,000 and its depth in inches, "
    "and a K in lb-ft/in by 12."
)


class Depth(NamedTuple):
    """A size as it was typed."""

    inches: float


def _size(typed: str) -> str | Depth:
    if plain(typed) == AUTO:
        return AUTO
    if re.search(r"\d\W*x", units.tidy(typed)):
        raise Refusal(f"{quoted(typed)} has two sides. An I-joist's size is its depth alone, like `11.875`.")
    return Depth(measures.bounded(lambda text: measures.read_length(text, INCH), 5, 48, "in")(typed))


def _moment(typed: str) -> float:
    """In in-lb. Makers list ft-lb and the JSON has in-lb, so a bare number is refused."""
    value, unit = units.split(typed)
    match = re.fullmatch(r"(ft|in)?[-*]?(lbs?|kips?|k)[-*]?(ft|in)?", unit)
    if not match or bool(match[1]) == bool(match[3]):
        raise Refusal(f"{quoted(typed)} needs the unit of a moment. Write it like `3795 ft-lb`.")
    return value * (FOOT if "ft" in unit else INCH) * (1000 if "k" in unit else 1)


def _stiffness(unit: str, least: float, most: float, help_: str) -> Callable[[str], float]:
    """Tables list these in millions, so a figure outside the range is told how it is meant."""

    def read(typed: str) -> float:
        value, spelling = units.split(re.sub(r" ?[x*] ?10\^6", "e6", units.tidy(typed)))
        if not re.fullmatch(f"({unit})?", spelling) or not least <= value <= most:
            raise Refusal(f"{quoted(typed)} is not an I-joist's. {help_}")
        return value

    return read


def _inches(least: float, most: float, example: str) -> Field:
    return scalar(measures.bounded(lambda typed: measures.read_length(typed, INCH), least, most, "in"), example)


def _figure(kind: Measure, scale: float, least: float, most: float, example: str) -> Field:
    """In the unit of `example`, as a bare number is. `scale` takes inches and pounds to that unit."""
    unit = example.split()[1]

    def read(typed: str) -> float:
        figure = units.quantity(typed, f"Use {unit}.")
        if figure.kind not in (kind, None):
            raise Refusal(f"{quoted(typed)} is {figure.kind}. Write it like `{example}`.")
        return figure.value * (scale if figure.kind else 1)

    return scalar(measures.bounded(read, least, most, unit), example)


def _force(example: str) -> Field:
    return _figure(Measure.FORCE, 1, 100, 30_000, example)


def _bearing(given: dict[str, Any], _: object) -> Bearing:
    if "bearing" not in given or len(given) < 2:
        raise Refusal("A reaction needs its `bearing`, and `reaction`, `stiffened` or both.")
    if given.get("stiffened", float("inf")) < given.get("reaction", 0):
        raise Refusal("`stiffened` is less than `reaction`. Are they swapped?", "stiffened")
    return Bearing(given["bearing"], given.get("reaction"), given.get("stiffened"))


def _in_order(key: str, given: tuple[Bearing, ...]) -> tuple[Bearing, ...]:
    bearings = sorted(given, key=lambda bearing: bearing.length)
    for shorter, longer in pairwise(bearings):
        if shorter.length == longer.length:
            raise Refusal(f"`{key}` lists a bearing of {shorter.length:g} in twice. Keep one.", key)
        if [value is None for value in shorter] != [value is None for value in longer]:
            raise Refusal(f"`{key}` must give `reaction` for every bearing or for none, and so with `stiffened`.", key)
        if any(low and high and high < low for low, high in zip(shorter, longer, strict=True)):
            raise Refusal(f"`{key}` has a lower reaction on a longer bearing. Are they swapped?", key)
    return tuple(bearings)


def _values(given: dict[str, Any], _: object) -> JoistValues:
    if missing := [key for key in _REQUIRED if not given.get(key)]:
        raise Refusal(f"An I-joist's `values` need {', '.join(f'`{key}`' for key in missing)} too.")
    end, intermediate = (_in_order(key, given.get(key, ())) for key in ("end", "intermediate"))
    return JoistValues(
        moment=given["M"],
        shear=given["V"],
        ei=given["EI"],
        k=given["K"],
        weight=given["weight"],
        flange_width=given["flange_width"],
        end=end,
        intermediate=intermediate,
        flange_bearing=given.get("flange_bearing"),
        source=given.get("source", ""),
    )


_BEARING = group(
    {"bearing": _inches(1, 12, "1.75 in"), "reaction": _force("1005 lb"), "stiffened": _force("1365 lb")}, _bearing
)
_BEARINGS = listed(_BEARING, 6)
_VALUES = {
    "M": scalar(measures.bounded(_moment, 6000, 1.2e6, "in-lb"), "3795 ft-lb"),
    "V": _force("1655 lb"),
    "EI": scalar(
        _stiffness(r"lbs?[-*]?in\^?2|in\^?2[-*]?lbs?", 1e7, 3e10, "Write `EI` in lb-in², like `315e6`."), "315e6"
    ),
    "K": scalar(_stiffness("lbs?", 1.5e6, 3e7, _FORMS_OF_K), "5.34e6"),
    "weight": _figure(Measure.LINE, FOOT, 1, 20, "2.8 plf"),
    "flange_width": _inches(1, 6, "2.0625 in"),
    "end": _BEARINGS,
    "intermediate": _BEARINGS,
    "flange_bearing": _figure(Measure.LINE, INCH, 300, 6000, "955 lb/in"),
    "source": text(),
}

KEYS = {key: WOOD_KEYS[key] for key in _AS_FOR_WOOD} | {
    "size": scalar(_size, "11.875", AUTO).described("Of an I-joist, its depth."),
    "values": group(_VALUES, _values).described("Of an I-joist, its maker's reference values."),
}
