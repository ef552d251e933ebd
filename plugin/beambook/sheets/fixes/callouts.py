"""Changes to what a member is made of, written into its callout or its long keys as its file has them."""

import re
from collections.abc import Iterator, Mapping

from beambook.calc.dimensions import as_drawn
from beambook.inputs.editing import Edit
from beambook.inputs.keys import Keys
from beambook.inputs.problems import Refusal
from beambook.materials.callouts import as_callout, parts_of_size
from beambook.materials.demands import AUTO
from beambook.materials.families import FAMILIES
from beambook.materials.family import Piece
from beambook.materials.section import times
from beambook.materials.substitutes import better_grades
from beambook.sheets.fixes.change import Change, setting
from beambook.sheets.member import Member

_USUAL_SPACINGS = (16, 12)
_MOST_WORDS_OF_A_PART = 4
_OF_ONE_MATERIAL = ("material", "species", "grade", "values", "plies", "incised", "incising_factor", "repetitive")


def resized(keys: Keys, piece: Piece, product: Mapping[str, str] | None = None) -> Change:
    """Gives the change to another section. `product` has the long keys of another material, if it is to change too."""
    size, plies = piece
    wanted = parts_of_size(str(size)) | {"plies": str(plies)}
    edits = of_another_material(keys, {**product, **wanted}) if product else restated(keys, wanted)
    named = as_callout({**product, **wanted}) if product else as_drawn(times(plies, size))
    return Change(f"use {named}", (*edits, Edit(("auto",), None)))


def closer_spacings(member: Member, members: str) -> Iterator[tuple[int, Change]]:
    """Yields each usual spacing that is closer than the row's. `members` is the word for them."""
    for spacing in _USUAL_SPACINGS:
        if spacing < (member.spacing or 0):
            edits = restated(member.keys, {"spacing": f"{spacing} in"})
            yield spacing, Change(f"set {members} at {spacing} in o.c.", edits)


def restated(keys: Keys, wanted: Mapping[str, str]) -> tuple[Edit, ...]:
    """Sets long keys, each where the file has it now. One that it lacks joins the callout if that names the wood."""
    before = parts_of_size(keys.written.size) if keys.written.size else {}
    after, edits = dict(before), []
    if wanted.get("material") == getattr(keys.given.get("material"), "name", None) and "grade" in keys.written.keys:
        wanted = {key: value for key, value in wanted.items() if key != "material"}
    for key, value in wanted.items():
        is_apart = key != "size" and key in keys.written.keys
        joins = key in ("size", "plies", "material") or (key != "spacing" and "material" in (*before, *wanted))
        if key in before or (joins and not is_apart):
            after[key] = value
        if is_apart or key not in after or (key == "plies" and value == "1" and _has_default_plies(keys)):
            is_same = key not in before and str(keys.given.get(key)) == value
            edits += [] if is_same else [Edit((key,), value)]
    if _said(after) != _said(before):
        edits.insert(0, _size_edit(keys, _in_its_own_words(keys.written.size, before, after)))
    return tuple(edits)


def of_another_material(keys: Keys, product: Mapping[str, str]) -> tuple[Edit, ...]:
    """Writes a whole callout, and takes out the file's keys that the new material has no use for."""
    before = parts_of_size(keys.written.size) if keys.written.size else {}
    old, new = keys.given["material"], next(family for family in FAMILIES if family.name == product["material"])
    kept: dict[str, str] = {
        key: before[key] for key in ("spacing", "treated") if key in before and key in (*new.keys, "spacing")
    }
    idle = (key for key in keys.written.keys if key in _OF_ONE_MATERIAL or (key in old.keys and key not in new.keys))
    return _size_edit(keys, as_callout({**product, **kept})), *(Edit((key,), None) for key in sorted(idle))


def _has_default_plies(keys: Keys) -> bool:
    return any("plies" in layer for name, layer in keys.layers.items() if name != keys.file)


def _size_edit(keys: Keys, callout: str) -> Edit:
    """YAML may have taken the end of the old callout for a comment."""
    _, sign, rest = keys.written.size.partition(" #")
    return Edit(("size",), callout, tail=f"{sign}{rest}".strip())


def _said(parts: Mapping[str, str]) -> dict[str, str]:
    return {key: value for key, value in parts.items() if (key, value) != ("plies", "1")}


def _in_its_own_words(typed: str, before: Mapping[str, str], after: Mapping[str, str]) -> str:
    """Replaces the fewest words of the old callout that make it say the same as a new one would."""
    whole, words = as_callout(after), typed.split()
    changed = {key for key, _ in _said(before).items() ^ _said(after).items()}
    if changed == {"spacing"}:
        part = after["spacing"]
    elif changed == {"grade"}:
        part = after["grade"]
    else:
        part = as_callout({key: after[key] for key in ("size", *changed & {"plies"}) if key in after})
    starts = [start for start, word in enumerate(words) if re.search(r"(?i)\d|auto|dbl|double|triple", word)]
    for count in range(1, _MOST_WORDS_OF_A_PART + 1):
        for start in starts:
            candidate = " ".join([*words[:start], part, *words[start + count :]])
            try:
                if _said(parts_of_size(candidate)) == _said(parts_of_size(whole)):
                    return candidate
            except Refusal:
                continue
    return whole


def regraded(keys: Keys) -> Iterator[Change]:
    """Yields the change to each better grade of the same species, the cheapest first."""
    return (Change(f"use {better['grade']}", restated(keys, better)) for better in better_grades(keys))


def searching(keys: Keys, product: Mapping[str, str]) -> Change:
    """Gives a change that is read but never offered: it shows which sections there are of another material."""
    return Change("", (*of_another_material(keys, {**product, "size": AUTO}), Edit(("auto",), None)))


def waivers(keys: Keys) -> Iterator[Change]:
    """Yields the change that drops a factor which the standard does not ask of a timber."""
    if keys.given.get("incised") and "incising_factor" in keys.known and "incising_factor" not in keys:
        yield setting(
            "leave out the incising factor, which NDS 4.3.8 gives for dimension lumber", incising_factor="false"
        )
