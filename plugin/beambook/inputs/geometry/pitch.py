"""The slope of a roof or a member: `6/12`, `6:12` or `26.6 deg`."""

import math
import re
from typing import NamedTuple

from beambook.calc.rounding import fixed
from beambook.inputs.fields import scalar
from beambook.inputs.problems import Refusal, quoted
from beambook.inputs.quantities import units

STEEPEST_RISE = 36
_FORMS = "Write it like `6/12`, `6:12` or `26.6 deg`."
_RISE = re.compile(r"(.+?) ?(?:\"|in\.?)? ?(?:(?:/|:|in|on|to) ?12(?:\.0*)? ?(?:\"|in\.?)?|(?:/|per) ?(?:ft\.?|foot))")
_DEGREES = re.compile(r"(.+?) ?(?:°|deg\.?|degrees?)")
_RATIO = re.compile(r"([\d.]+) ?[/:] ?([\d.]+)")


class Pitch(NamedTuple):
    """`rise` is in inches for each 12 in of run."""

    rise: float

    @property
    def angle(self) -> float:
        """From the horizontal, in radians."""
        return math.atan2(self.rise, 12)

    @property
    def degrees(self) -> float:
        return math.degrees(self.angle)

    @property
    def slope_factor(self) -> float:
        """A length along the slope over its length on plan."""
        return math.hypot(self.rise, 12) / 12

    def __str__(self) -> str:
        return f"{fixed(self.rise, 2)}:12"


LEVEL = Pitch(0.0)


def read_pitch(typed: str) -> Pitch:
    text = units.tidy(typed)
    if text in ("flat", "level") or re.fullmatch(r"0+(\.0*)?", text):
        return LEVEL
    if match := _DEGREES.fullmatch(text):
        degrees = _figure(match[1], typed)
        rise = 12 * math.tan(math.radians(degrees)) if degrees < 90 else math.inf
    elif match := _RISE.fullmatch(text):
        rise = _figure(match[1], typed)
    elif re.fullmatch(r"[\d.]+", text):
        raise Refusal(f"{quoted(typed)} may be a rise or an angle. Write `{text}/12` or `{text} deg`.")
    elif match := _RATIO.fullmatch(text):
        riser, tread = _figure(match[1], typed), _figure(match[2], typed)
        if not (4 <= riser <= 8.25 and 9 <= tread <= 14):  # of a stair, as in 7/11; but 1/4 may be inches to the foot
            raise Refusal(f"{quoted(typed)} does not have a run of 12. Give the rise first. {_FORMS}")
        rise = 12 * riser / tread
    else:
        raise Refusal(f"{quoted(typed)} is not a pitch. {_FORMS}")
    if rise > STEEPEST_RISE:
        steepest = Pitch(STEEPEST_RISE)
        raise Refusal(f"{quoted(typed)} is steeper than the limit of {steepest} ({fixed(steepest.degrees, 1)} deg).")
    return Pitch(rise)


def _figure(text: str, typed: str) -> float:
    try:
        value = units.number(text)
    except Refusal:
        raise Refusal(f"{quoted(typed)} is not a pitch. {_FORMS}") from None
    if value < 0:
        raise Refusal(f"{quoted(typed)} is negative. A member rises to the right: measure from its low end.")
    return abs(value)


PITCH = scalar(read_pitch, "6/12", "6:12", "26.6 deg").also("slope")
