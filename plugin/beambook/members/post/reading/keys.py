"""The keys of a post's file: how each is read, and what an editor is told of it."""

import re

from beambook.inputs import fields, measures
from beambook.inputs.fields import FLAG, choice, either, group, scalar
from beambook.inputs.geometry.spacing import SPACING, between_braces
from beambook.inputs.problems import Refusal, not_one_of, plain, quoted
from beambook.inputs.quantities import units
from beambook.inputs.quantities.units import FOOT, INCH
from beambook.loads.keys import LOADS, load_list
from beambook.materials.column import Axis
from beambook.materials.wood.plate import PLATE
from beambook.members.post.model import CENTERED, SHEATHED, AxisBracing, Offset
from beambook.sheets.reading.deflection_limits import DEFLECTION
from beambook.sheets.reading.rests_on import RESTS_ON

_MOST_OFFSET = 48


def _unbraced(typed: str) -> float | None:
    if any(character.isnumeric() for character in typed):
        return between_braces(typed)
    words = {"sheathed": SHEATHED, "unbraced": None}
    try:
        unbraced: float | None = fields.choose(
            typed, words, {"braced": SHEATHED, "fully braced": SHEATHED, "none": None}
        )
    except Refusal:
        raise Refusal(not_one_of(typed, "known", [*words, "a length between braces such as 4 ft"])) from None
    return unbraced


def _bracing(given: dict[str, AxisBracing], _: object) -> AxisBracing:
    bracing = AxisBracing(*(given[axis].weak if axis in given else None for axis in Axis))
    if bracing.strong == SHEATHED:
        raise Refusal(
            "Sheathing holds a stud in the plane of the wall alone, which is its weak axis. For `strong`, give the "
            "length between the floors or girts that hold it, or leave it out.",
            "strong",
        )
    return bracing


def _sheathed(typed: str) -> AxisBracing:
    """Sheathing can hold the weak axis alone."""
    if plain(typed) != "sheathed":
        fix = "For a post, write it like `{weak: 4 ft}`, or `sheathed`. A beam takes `lateral_support`."
        raise Refusal(f"{quoted(typed)} does not name an axis. {fix}")
    return AxisBracing(weak=SHEATHED)


def _offset(typed: str) -> Offset:
    """A bare fraction is a part of the side. A length needs its unit, since 1/2 could be either."""
    tidy = units.tidy(typed)
    if part := re.fullmatch(r"(?:(\d{1,3})|[bd]) ?/ ?([1-9]\d{0,2})", tidy):
        size = int(part[1] or 1) / int(part[2])
        if size > 1:
            raise Refusal(f"{quoted(typed)} is more than the whole side. If it is a length, give its unit.")
        return Offset(size, is_part=True) if size else CENTERED
    if re.fullmatch(r"0+\.?0*|none", tidy):
        return CENTERED
    if not re.search(r"[a-z'\"]", tidy):
        raise Refusal(f"{quoted(typed)} could be a length or a part of the side. Write it like `1 in`, or like `1/6`.")
    length = measures.read_length(typed, INCH, zero=True)
    if length > _MOST_OFFSET:
        raise Refusal(f"{quoted(typed)} is more than {_MOST_OFFSET} in off the post. Check the unit.")
    return Offset(float(length))


_UNBRACED = scalar(lambda typed: AxisBracing(weak=_unbraced(typed)), "sheathed", "4 ft")
_OFFSET = scalar(_offset, "1/6", "0", "1.5 in")
_DIRECTION = choice({str(axis): axis for axis in Axis}).described("The axis that it bends. By default, strong.")

KEYS = {
    "height": measures.length(FOOT, "9 ft")
    .described("The clear height of a post, between plates or supports.")
    .also("ht"),
    "loads": LOADS.described("On a post: unfactored loads at its top."),
    "side_loads": load_list(direction=_DIRECTION).described("Loads across a post, with positions from its base."),
    "Ke": measures.number(0.5, 5, "1").described("The effective length factor of a post. By default, 1."),
    "bracing": either(
        scalar(_sheathed, "sheathed"), group(dict.fromkeys(map(str, Axis), _UNBRACED), _bracing)
    ).described("A post's length between braces about its `strong` and `weak` axes. By default, its height."),
    "eccentricity": either(
        _OFFSET,
        group(
            dict.fromkeys(map(str, Axis), _OFFSET), lambda given, _: tuple((a, given[a]) for a in Axis if a in given)
        ),
    ).described("How far the load is off a post's axis. By default 1/6 of the side, and 0 for studs."),
    "spacing": SPACING.described("Of the studs in a wall."),
    "self_weight": FLAG.described("Add the member's weight to the dead load. By default, true."),
    "deflection": DEFLECTION,
    "plate": PLATE,
    "rests_on": RESTS_ON,
}
