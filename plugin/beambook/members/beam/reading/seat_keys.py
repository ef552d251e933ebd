"""The `bearing` key: how a beam sits on each support, and how that is written back in a fix."""

import re
from collections.abc import Sequence
from typing import Any

from beambook.calc.dimensions import inches
from beambook.inputs import fields, measures
from beambook.inputs.editing import as_yaml
from beambook.inputs.fields import FLAG, Field, Log, group, listed, scalar
from beambook.inputs.keys import Keys
from beambook.inputs.problems import Refusal, plain, quoted
from beambook.inputs.quantities.units import INCH
from beambook.inputs.tree import Items, Node, Pairs
from beambook.loads.model import MOST_SUPPORTS
from beambook.materials.seat import Notch, Seat
from beambook.materials.wood.plate import PLATE
from beambook.sheets.fixes.change import Change, setting_parts

_LONGEST_MODEL = 80
_HANGER_SEAT = _TRIMMER = 1.5
_TRIMMERS = re.compile(r"\(?([1-8]|single|double|triple)\)? ?-? ?(?:(?<=[ )-])2x[468] )?(?:trimmer|jack)(?: stud)?s?")
_COUNTS = {"single": 1, "double": 2, "triple": 3}
_HANGER_MODEL = re.compile(
    r"(?i)(?:simpson )?(?:l?us?|luc|[hm]us|h[hg]us|huc?q?|[hlm]gu|ius|its|[hm]i[tu]|lru|lss[jru]|lssu|lsu|tha[ci]?|jus)"
    r"\d[\w./-]{0,15}"
)
"""The usual series of joist and beam hangers. A post's cap or a steel shape has a like name, and is no hanger."""


def _one_value(typed: str) -> Seat | float:
    if plain(typed) in ("hanger", "hangers", "joisthanger"):
        return Seat(_HANGER_SEAT, hanger=True)
    model, is_called_one = re.subn(r"(?i) hangers?$", "", " ".join(typed.split()))
    if _HANGER_MODEL.fullmatch(model) or (is_called_one and re.fullmatch(r"[A-Za-z]+\d[\w./-]{0,15}", model)):
        return Seat(_HANGER_SEAT, hanger=_hanger(model))
    if re.fullmatch(r"[A-Z]+\d[\w./-]*", model):
        fix = f"If it is one, write `{{hanger: {model[:30]}}}`. Otherwise give the length of the bearing."
        raise Refusal(f"{quoted(typed)} is not known as a hanger. {fix}")
    if count := _TRIMMERS.fullmatch(" ".join(typed.lower().split())):
        return Seat((_COUNTS.get(count[1]) or int(count[1])) * _TRIMMER)
    if plain(typed) in ("birdsmouth", "notch"):
        example = "birdsmouth: true" if plain(typed) == "birdsmouth" else "notch: {bottom: 1 in}"
        raise Refusal(f"{quoted(typed)} needs the length of its seat. Write `{{length: 3.5 in, {example}}}`.")
    if re.search(r"(?i)ledger|wall|plate|post|sill|beam", typed):
        fix = "Give the length along the member, like `3.5 in`, or `hanger`."
        raise Refusal(f"{quoted(typed)} does not say how much of it the member bears on. {fix}")
    return measures.read_length(re.sub(r"(?i) min(?:imum|\.)?$", "", typed), INCH)


def _notch(given: dict[str, Any], _: Pairs) -> Notch:
    faces = [face for face in ("top", "bottom") if face in given]
    if len(faces) != 1:
        raise Refusal("A `notch` is cut in one face. Write `{bottom: 1 in}` or `{top: 2 in, length: 6 in}`.")
    if faces == ["top"] and "length" not in given:
        raise Refusal("A notch in the top needs its `length`, from the end of the member.")
    return Notch(faces[0], given[faces[0]], given.get("length"))


def _hanger(typed: str) -> bool | str:
    """A model has a figure in its name, or is all in capitals."""
    is_a_model = re.search(r"[A-Za-z].*\d", typed) or re.fullmatch(r"[A-Z][A-Z -]+", typed)
    if (
        is_a_model
        and len(typed) <= _LONGEST_MODEL
        and plain(typed) not in ("true", "false", "yes", "no", "on", "off", "none")
    ):
        return " ".join(typed.split())
    return fields.yes_or_no(typed)


def _birdsmouth(typed: str) -> bool | float:
    return measures.read_length(typed, INCH) if re.search(r"\d", typed) else fields.yes_or_no(typed)


def _mapping(given: dict[str, Any], _: Pairs) -> Seat:
    hanger, birdsmouth, notch = given.get("hanger", False), given.get("birdsmouth", False), given.get("notch")
    seat_length = None if isinstance(birdsmouth, bool) else birdsmouth
    length = given.get("length") or seat_length or (_HANGER_SEAT if hanger else None)
    if length is None:
        raise Refusal("This bearing needs its `length`, like `length: 3.5 in`.")
    if seat_length not in (None, length):
        raise Refusal("A birdsmouth bears on its seat alone. Give that as `length`, with `birdsmouth: true`.", "length")
    if birdsmouth and notch:
        raise Refusal("A bearing may have a `birdsmouth` or a `notch`, not both. Keep one.", "notch")
    if hanger and given.get("plate"):
        raise Refusal("A hanger has no `plate` under it. Remove one of them.", "plate")
    if notch and notch.face == "bottom" and (notch.length or length) < length:
        raise Refusal("The notch is shorter than the bearing. Measure its `length` from the member's end.", "notch")
    plate, stiffeners = given.get("plate") or None, given.get("stiffeners")
    return Seat(length, plate, hanger, bool(birdsmouth), notch, stiffeners, has_own_plate="plate" in given)


_CUT = measures.length(INCH, "1 in")
_VALUE = scalar(_one_value, "3.5 in", "hanger", "2 trimmers")
_MAPPING = group(
    {
        "length": measures.length(INCH, "3.5 in").described("Of the bearing or the seat, on plan."),
        "plate": PLATE.described("The wood under this bearing, or its Fc_perp."),
        "hanger": scalar(_hanger, "true", "LUS210").described("It hangs in a hanger, which may be named."),
        "birdsmouth": scalar(_birdsmouth, "true").described("A level seat is cut in a sloped member."),
        "stiffeners": FLAG.described("The web of an I-joist or a steel beam is stiffened here."),
        "notch": group({"top": _CUT, "bottom": _CUT, "length": measures.length(INCH, "6 in")}, _notch).described(
            "The depth that is cut from one face, and the cut's length from the end."
        ),
    },
    _mapping,
)


def _entry(node: Node, key: str, log: Log) -> Seat:
    value = (_MAPPING if isinstance(node, Pairs) else _VALUE).read(node, key, log)
    return value if isinstance(value, Seat) else Seat(value)


_ENTRY = Field(_entry, {"anyOf": [_VALUE.schema, _MAPPING.schema]})
_LIST = listed(_ENTRY, MOST_SUPPORTS)
BEARING = Field(
    lambda node, key, log: (_LIST if isinstance(node, Items) else _ENTRY).read(node, key, log),
    {"anyOf": [*_ENTRY.schema["anyOf"], _LIST.schema]},
).described("Every bearing, or a list with one per support: a length, `hanger`, `2 trimmers` or a group of keys.")


def typed_seats(keys: Keys, count: int) -> tuple[Seat, ...]:
    typed: Seat | tuple[Seat, ...] = keys.given["bearing"]
    if isinstance(typed, Seat):
        return (typed,) * count
    if len(typed) != count:
        listing = f"lists {len(typed)} lengths for {count} supports"
        raise Refusal(f"`bearing` {listing}. Give one length for each support, or one for all.", "bearing")
    return typed


def seats_of(keys: Keys, count: int, overhang: tuple[float, float], is_sloped: bool) -> tuple[Seat, ...]:
    seats = []
    for index, seat in enumerate(typed_seats(keys, count)):
        if not seat.has_own_plate and not seat.hanger:
            seat = seat._replace(plate=keys.given.get("plate") or None)
        is_outer = index in (0, count - 1)
        is_end = is_outer and not overhang[index > 0]
        seat = _as_the_material_takes(seat, keys, is_sloped)
        if reason := _misplaced(seat, is_outer, is_end, is_sloped):
            raise Refusal(f"Support {index + 1} {reason}", "bearing")
        seats.append(seat)
    return tuple(seats)


def _as_the_material_takes(seat: Seat, keys: Keys, is_sloped: bool) -> Seat:
    """What a default gives for rafters or for I-joists is passed over for the beams beside them."""
    family = keys.given.get("material")
    if not keys.is_own("bearing"):
        seat = seat._replace(birdsmouth=seat.birdsmouth and is_sloped)
        if family and family.name != "i-joist":
            seat = seat._replace(stiffeners=None)
    for key in ("birdsmouth", "notch", "stiffeners"):
        if family and getattr(seat, key) and key not in family.seat_keys:
            cause = "are for I-joists and steel only" if key == "stiffeners" else "is checked in solid wood only"
            fix = "Remove it." if key == "stiffeners" else "Leave it uncut, in a hanger or on a beveled plate."
            raise Refusal(f"`{key}` {cause}, not in {family.words}. {fix}", "bearing")
    return seat


def _misplaced(seat: Seat, is_outer: bool, is_end: bool, is_sloped: bool) -> str:
    if seat.hanger and not is_end:
        return "cannot be a hanger, as the beam runs past it. List each support, like `bearing: [3.5 in, hanger]`."
    if seat.birdsmouth and not is_sloped:
        return "has a birdsmouth, but the member is level. Give its `pitch`, or write a `notch`."
    if seat.is_cut and not is_outer:
        return (
            "lies between two spans, where the NDS allows no cut. List each support and leave that one uncut, "
            "on a beveled plate if the member slopes, or end the member there."
        )
    if seat.notch and not is_end and (seat.notch.face == "top" or seat.notch.length):
        return "has an overhang beyond it, so only a notch in the bottom, with no `length`, can be checked there."
    return ""


def changed_bearing(words: str, before: Sequence[Seat], after: Sequence[Seat], keys: Keys) -> Change:
    """Gives the change that puts other seats in the file. Of a list, it changes only the supports that differ."""
    each = list(map(_written, after))
    changed = {index: text for index, text in enumerate(each) if after[index] != before[index]}
    return setting_parts(words, keys, "bearing", changed, each[0] if len(set(each)) == 1 else f"[{', '.join(each)}]")


def _written(seat: Seat) -> str:
    parts = {"length": f"{inches(seat.length)} in"}
    if seat.has_own_plate:
        parts["plate"] = (seat.plate.name or f"{seat.plate.fc_perp:g} psi") if seat.plate else "none"
    if seat.hanger:
        parts["hanger"] = "true" if seat.hanger is True else as_yaml(seat.hanger, in_brackets=True)
    if seat.birdsmouth:
        parts["birdsmouth"] = "true"
    if seat.stiffeners is not None:
        parts["stiffeners"] = str(seat.stiffeners).lower()
    if notch := seat.notch:
        length = f", length: {inches(notch.length)} in" if notch.length else ""
        parts["notch"] = f"{{{notch.face}: {inches(notch.depth)} in{length}}}"
    return parts["length"] if len(parts) == 1 else f"{{{', '.join(f'{key}: {text}' for key, text in parts.items())}}}"
