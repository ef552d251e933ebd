"""A pad's size, its bars and the section of its post, as plans give them."""

import re
from typing import NamedTuple

from beambook.inputs.problems import Refusal, quoted
from beambook.inputs.quantities import units
from beambook.materials.demands import AUTO
from beambook.members.footing.pad import Bars, PadSize, Rectangle
from beambook.standards.aci.materials import BARS

NONE = "none"
_WIDEST, _THINNEST, _THICKEST = 240, 4, 96
_MOST_BARS = 60
_BARS = re.compile(
    r"(?:\( ?(\d{1,3}) ?\)|(\d{1,3})) ?-? ?(?:#|no\.?) ?(\d{1,2})(?: bars|'s)?,?"
    r"( (?:each way|ea\.? way|e\.? ?w\.?|e/w))?(?:,? (?:at |@ )?(?:bottom|bott?\.?|btm\.?))?"
)
_SQUARE = re.compile(r"^([^x]+?) ?(?:square|sq\.?)(?= ?(?:x|by))")
_THICK = re.compile(r"(?: ?(?:thick|thk\.?|deep|dp\.?))?(?: conc(?:rete|\.)?)?(?: pad)?(?: footing| ftg\.?)?$")
_ROUND = re.compile(r"dia|round|[øφ⌀]")
_WITH_BARS = re.compile(r"w/|with|#")
_DRESSED = {2: 1.5, 3: 2.5, 4: 3.5, 6: 5.5, 8: 7.5, 10: 9.5, 12: 11.5}


def _sides(typed: str, text: str, count: int, example: str) -> list[tuple[float, bool]]:
    """Each side in inches, and whether it was typed with no unit at all. `text` is `typed` with its figures alone."""
    parts = [part.strip() for part in re.split(r"x|by|\*", text)]
    if len(parts) != count or not all(re.match(r"[\d.]", part) for part in parts):
        raise Refusal(f"{quoted(typed)} is not {count} figures with an x between them. Write it like {example}.")
    read = [units.quantity(part) for part in parts]
    if any(kind not in (units.Measure.LENGTH, None) or value <= 0 for value, kind in read):
        raise Refusal(f"Each figure of {quoted(typed)} must be a length of more than zero. Write it like {example}.")
    if read[-1].kind and all(kind is None for _, kind in read[:-1]):  # as in `600x600x250 mm`
        unit = re.sub(r"^[\d\s.,/-]+", "", parts[-1])
        if not re.fullmatch(r"\"|in\.?|ins|inch(es)?|[mc]m|(milli|centi)met(er|re)s?", unit):
            raise Refusal(f"{quoted(typed)} has a unit on its last figure alone. Give each figure its unit.")
        return [(value * units.quantity(f"1 {unit}").value, False) for value, _ in read[:-1]] + [
            (read[-1].value, False)
        ]
    return [(value, kind is None) for value, kind in read]


class SizeWithBars(NamedTuple):
    """A size that goes on to its bars."""

    size: PadSize | str
    bars: Bars


def size(typed: str) -> PadSize | str | SizeWithBars:
    pad, *rest = re.split(r"(?i),? (?:w/|with ) ?", typed, maxsplit=1)
    if not rest:
        return _size(typed)
    found, match = bars(rest[0]), _BARS.fullmatch(units.tidy(rest[0]))
    if not (isinstance(found, Bars) and match and match[4]):
        raise Refusal(f"{quoted(rest[0])} may be the bars each way, or in all. Write it like `w/ (4) #4 each way`.")
    return SizeWithBars(_size(pad), found)


def _size(typed: str) -> PadSize | str:
    text = units.tidy(typed)
    if text == AUTO:
        return AUTO
    example = "`24x24x10`, in inches with the thickness last, or `auto`"
    if _ROUND.search(text):
        raise Refusal("A round pad or pier is not covered. Give a square or oblong pad, like `24x24x10`.")
    if _WITH_BARS.search(text):
        raise Refusal("Write a pad and its bars like `24x24x10 w/ (4) #4 each way`.")
    text = _SQUARE.sub(r"\1 x \1", _THICK.sub("", text))
    sides = _sides(typed, text, 3, example)
    found = PadSize(*(round(value, 9) for value, _ in sides))
    if any(is_bare and value < 12 for value, is_bare in sides[:2]):
        raise Refusal(f"{quoted(typed)} may be in feet or in inches. Write it like {example}, or give each unit.")
    if max(found.plan) > _WIDEST or not _THINNEST <= found.thickness <= _THICKEST:
        limits = f"A pad is at most {_WIDEST} in wide, and {_THINNEST} to {_THICKEST} in thick"
        raise Refusal(f"{quoted(typed)} is {found} in. {limits}. Write it like {example}.")
    return found


def plate(typed: str) -> Rectangle | str:
    if len(re.findall(r"(?i)[x×]", typed)) == 2:
        raise Refusal("A plate's thickness is not checked. Give its two sides, like `8x8`, and the rest under `notes`.")
    return NONE if units.tidy(typed) == NONE else _rectangle(typed, "`8x8`, in inches")[0]


def post(typed: str) -> Rectangle:
    """Whole figures that name a size of lumber, like `6x6`, stand for its dressed size, which is the safer reading."""
    found, is_bare = _rectangle(typed, "`5.5x5.5`, in inches")
    if "." in typed or not is_bare or not all(side in _DRESSED for side in found):
        return found
    lost = 0.25 * (min(found) < 5)  # lumber under 5 in thick loses 3/4 in from a width of 8 or more
    return Rectangle(*(_DRESSED[int(side)] - lost * (side >= 8) for side in found))


def _rectangle(typed: str, example: str) -> tuple[Rectangle, bool]:
    sides = _sides(typed, units.tidy(typed), 2, example)
    found = Rectangle(*(round(value, 9) for value, _ in sides))
    if min(found) < 1 or max(found) > 120:
        raise Refusal(f"{quoted(typed)} is {found} in. Each side must be from 1 to 120 in.")
    return found, all(is_bare for _, is_bare in sides)


def bars(typed: str) -> Bars | str:
    text = units.tidy(typed)
    if text in (NONE, "plain"):
        return NONE
    match = _BARS.fullmatch(text)
    if not match and "@" in text:
        raise Refusal(f"{quoted(typed)} is not a number of bars. Count those that fit each way, like `(4) #4`.")
    if not match:
        raise Refusal(f"{quoted(typed)} is not a number of bars and their size. Write it like `(4) #4`, or `none`.")
    found = Bars(int(match[1] or match[2]), int(match[3]))
    if found.number not in BARS or not 2 <= found.each_way <= _MOST_BARS:
        raise Refusal(f"{quoted(typed)} must be 2 to {_MOST_BARS} bars each way, of a size from #3 to #11.")
    return found


def lacks_its_bar_size(typed: str, _: str) -> bool:
    """Whether the `#4` that YAML took for a comment belongs to the value."""
    return bool(re.fullmatch(r"\(? ?\d+ ?\)? ?-?", typed.strip()))


def goes_on_to_bars(typed: str, _: str) -> bool:
    """Whether a size goes on to its bars, as in `30x30x12 w/ (3) #4 each way`."""
    return bool(_WITH_BARS.search(typed.lower()))
