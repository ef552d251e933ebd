"""A callout such as `(2) 2x10 HF #2 @ 16" o.c.`, as the text of the long keys that it stands for."""

import re
from collections.abc import Mapping
from functools import lru_cache

from beambook.calc.dimensions import as_drawn, inches
from beambook.inputs.callout import Callout, read_callout
from beambook.inputs.problems import Refusal, plain, quoted
from beambook.inputs.quantities import units
from beambook.materials.demands import AUTO
from beambook.materials.i_joist import names as i_joist
from beambook.materials.steel import names as steel
from beambook.materials.wood import callouts as wood
from beambook.materials.wood.glulam import catalog as glulam

_BY_THEIR_OWN_SIZES = (steel.called_out, i_joist.called_out)
"""Each reads all the words of a callout, size included, or gives None if they are not its family's."""
_ONLY_SIDES = re.compile(r"""(?:[^a-z#@]|x|by|in(?:ch(?:es)?)?|ft|c?m|auto)*""")
_MATERIAL_WORDS = {"glulam": "GLB", "steel": "steel", "sawn": "sawn"}
_OPTIONS = (
    (r"\b(?:laid )?flat(?:wise)?\b", "orientation", "flat"),
    (r"\b(?:on edge|edgewise)\b", "orientation", "vertical"),
    (r"\b(?:not |non-?|un)incised\b", "incised", "false"),
    (r"\bincised\b", "incised", "true"),
)


def is_callout(typed: str) -> bool:
    """Whether a `size` says more than a family's own reader takes: sides, a count of plies before them, or `auto`."""
    try:
        units.section(typed)
    except Refusal:
        text = typed[:200].casefold()
        return not _ONLY_SIDES.fullmatch(text) or bool(
            re.search(r"\( ?\d+ ?\)|^\d+[- ]\d+[- ]\d+/|^\d \d ?x|min|max", text)
        )
    return False


@lru_cache(maxsize=1024)
def long_keys(typed: str) -> dict[str, str]:
    """A count of plies is in `size` if that has two sides. A key that the callout does not give is left out."""
    callout = read_callout(typed)
    keys = next(filter(None, (read(callout.rest) for read in _BY_THEIR_OWN_SIZES)), None)
    if keys and callout.plies is not None:
        keys = keys | {"plies": str(callout.plies)}
    of_row = {"spacing": f"{callout.spacing:.12g} in"} if callout.spacing else {}
    return (keys or _of_wood(callout)) | of_row | ({"treated": "true"} if callout.treated else {})


def _of_wood(callout: Callout) -> dict[str, str]:
    sides, words = callout.sides()
    words, searches = re.subn(rf"\b{AUTO}\b", " ", words)
    if sides and searches:
        raise Refusal(f"{quoted(callout.typed)} has both a size and `auto`. Keep one.")
    if not sides and not searches:
        fix = "Give both sides, like `4x12 DF-L No.1` or `(2) 1-3/4x14 LVL 2.0E`, or a shape like `W10x22`, or `auto`."
        raise Refusal(f"{quoted(callout.typed)} has no size. {fix}")
    if searches and words.split() == ["steel"]:
        return {"material": "steel", "size": AUTO} | ({} if callout.plies is None else {"plies": str(callout.plies)})
    keys: dict[str, str] = {}
    for pattern, key, value in _OPTIONS:
        words, is_said = re.subn(pattern, " ", words)
        if is_said and keys.setdefault(key, value) != value:
            raise Refusal(f"{quoted(callout.typed)} says both `{key}: {keys[key]}` and `{key}: {value}`. Keep one.")
    keys |= wood.called_out(words)
    if not sides:
        return keys | {"size": AUTO} | ({} if callout.plies is None else {"plies": str(callout.plies)})
    count = "" if callout.plies is None else f"({callout.plies}) "
    return keys | {"size": f"{count}{sides[0]:.12g}x{sides[1]:.12g}"}


def parts_of_size(typed: str) -> dict[str, str]:
    """Gives the long keys that any `size` stands for, with the count of plies as a key of its own."""
    keys = long_keys(typed) if is_callout(typed) else {"size": typed}
    try:
        plies, width, depth = units.section(keys["size"])
    except Refusal:
        return dict(keys)
    return keys | {"size": f"{width:.12g}x{depth:.12g}"} | ({"plies": str(plies)} if plies else {})


def as_callout(keys: Mapping[str, str]) -> str:
    """Writes long keys as one callout, with its sizes in fractions."""
    depth = re.fullmatch(r"([\d.]+)(?: in)?", keys["size"])
    material = keys.get("material", "")
    wood_words = [keys.get("species", ""), keys.get("grade", "")]
    is_implied = material in ("steel", "i-joist") and keys["size"] != AUTO
    words = (
        f"({keys['plies']})" if keys.get("plies", "1") != "1" else "",
        inches(float(depth[1])) if depth else as_drawn(keys["size"]),
        "P.T." if "treated" in keys else "",
        *(reversed(wood_words) if material == "glulam" else wood_words),
        ""
        if is_implied or material_of(" ".join(wood_words)) == material
        else _MATERIAL_WORDS.get(material, material.upper()),
        {"flat": "flat", "vertical": "on edge"}.get(keys.get("orientation", ""), ""),
        {"true": "incised", "false": "not incised"}.get(keys.get("incised", ""), ""),
        f"Fy {keys['Fy']}" if "Fy" in keys else "",
        f"@ {keys['spacing']} o.c." if "spacing" in keys else "",
    )
    return " ".join(filter(None, words))


def say_the_same(key: str, one: str, other: str) -> bool:
    """Whether two texts name one species or one grade."""
    return plain(one) == plain(other) or i_joist.name_one(one, other) or wood.name_one(key, one, other)


def material_of(grade: str) -> str:
    """The material that a grade belongs to, if only one does."""
    if i_joist.is_series(grade):
        return i_joist.MATERIAL
    try:
        return wood.called_out(read_callout(grade).rest).get("material", "")
    except Refusal:
        return ""


def needs_species(grade: str) -> bool:
    """Whether a grade is one of glulam that is made in several species, and names none."""
    return glulam.needs_species(grade)


def catalog_words(typed: str) -> str:
    """The material, species and grade in a callout, with or without a size. Empty if it cannot be read."""
    try:
        callout = read_callout(typed)
        keys = i_joist.called_out(callout.rest) or wood.called_out(callout.sides()[1])
    except Refusal:
        return ""
    return " ".join(keys.values())


def row_named(typed: str) -> str:
    """The name of the catalog's row that a callout without a size names."""
    if i_joist.is_series(typed):
        return i_joist.row_named(typed)
    return wood.row_named(read_callout(typed).rest)
