"""What a fix may offer in place of a member's material: a better grade, or another product. Each is as long keys."""

from collections.abc import Mapping

from beambook.inputs.keys import Keys
from beambook.inputs.problems import plain
from beambook.materials.section import Size

Product = Mapping[str, str]

MOST_OFFERED = 2
"""How many other materials a failing member is offered."""
_LUMBER_GRADES = ("No.2", "No.1", "Select Structural")
_LVL = {"material": "lvl", "grade": "Microllam 2.0E-2600Fb"}
_GLULAM = {"material": "glulam", "grade": "24F-V4 DF/DF"}
_PSL = {"material": "psl", "grade": "Parallam 2.0E"}
_POSTS = {"material": "psl", "grade": "Parallam 1.8E"}, {"material": "glulam", "grade": "Combination 2 DF"}
_STUDS = {"material": "lsl", "grade": "TimberStrand 1.5E"}, _LVL
_STEEL = {"material": "steel"}
_DEEPEST_STOCKED = {2: 12, 3: 12, 4: 14, 6: 14}
"""By nominal width, the deepest sawn lumber that yards keep."""


def better_grades(keys: Keys) -> list[Product]:
    """Gives the usual grades above the member's own, the cheapest first."""
    material, own = keys.given["material"].name, "" if "values" in keys else keys.given.get("grade", "")
    if material == "glulam" and "V4" in own.upper():
        return [{"grade": own.upper().replace("V4", "V8")}]
    typed = plain(own.replace("#", "no"))
    places = [place for place, grade in enumerate(_LUMBER_GRADES) if typed.startswith(plain(grade)[:5])]
    return [{"grade": grade} for grade in _LUMBER_GRADES[max(places, default=-1) + 1 :] if own and material == "sawn"]


def for_beams(keys: Keys) -> list[Product]:
    """Steel comes last, and is not offered for a row of joists."""
    return _others(keys, _LVL, _GLULAM, _PSL, *([] if "spacing" in keys else [_STEEL]))


def for_posts(keys: Keys, is_stud: bool) -> list[Product]:
    return _others(keys, *(_STUDS if is_stud else (*_POSTS, _STEEL)))


def _others(keys: Keys, *products: Product) -> list[Product]:
    own = keys.given["material"].name
    return [] if own == _STEEL["material"] else [product for product in products if product["material"] != own]


def is_stocked(size: Size, in_place_of: Size) -> bool:
    """Says whether a fix may offer a beam. Sawn lumber that yards do not keep is offered only for a piece as large."""
    width, depth = getattr(size, "nominal", None) or (0, 0)
    is_no_larger = size.width <= in_place_of.width and size.depth <= in_place_of.depth
    return not width or depth <= _DEEPEST_STOCKED.get(width, 0) or is_no_larger


def most_plies(product: Product) -> int | None:
    """Gives how many plies of a substitute a search tries. Only LVL is built up."""
    return 4 if product == _LVL else None
