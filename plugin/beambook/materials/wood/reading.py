"""Reads the wood of a beam or a post, and its size, from the keys in force."""

from beambook.inputs.keys import Keys
from beambook.inputs.problems import Refusal
from beambook.materials.demands import AUTO
from beambook.materials.family import Bounds
from beambook.materials.service import Service
from beambook.materials.wood.material import REPETITIVE_SPACING, Wood, WoodUse, lightest_first
from beambook.materials.wood.size import WoodSize


def read_wood(kind: type[Wood], keys: Keys, is_row: bool = True) -> Wood | None:
    """`is_row` is False for a member that is known to stand alone, and so is never repetitive."""
    given, family = keys.given, keys.given["material"]
    wood = kind(
        family.name,
        family.words,
        service=Service(given.get("exposure", False), **keys.picked("temperature")),
        flat=given.get("orientation", False),
        repetitive=_is_repetitive(keys) and is_row,
        always_repetitive=keys.is_own("repetitive") and given.get("repetitive", False),
        **keys.picked("species", "grade", "values", "code", "load_duration", "incised", "incising_factor", "creep"),
        **keys.picked("plies_act_together", "treated"),
    )
    for key, reason in wood.contradictions():
        keys.refuse(key, reason)
    if not keys.readable("size", optional=("species", "grade", "values", "auto")):
        return None
    for key in (missing := wood.missing()):
        choose = f"Choose one from `beambook materials {wood.name}`, and add it to `size` or as `{key}`"
        keys.refuse(key, f"`{key}` is missing. {choose}. Or give `values`.")
    return None if missing else wood


def _is_repetitive(keys: Keys) -> bool:
    """A close `spacing` makes a member repetitive, and a wide one overrides a default that says so."""
    spacing, said = keys.given.get("spacing"), keys.given.get("repetitive")
    if spacing is None or said is False:
        return bool(said)
    if spacing > REPETITIVE_SPACING and said and keys.is_own("repetitive"):
        keys.refuse("repetitive", "`repetitive` is for members at most 24 in apart. Remove it.")
    return spacing <= REPETITIVE_SPACING and (bool(said) or "repetitive" not in keys.given["material"].passes_over)


def read_size(use: WoodUse, keys: Keys, bounds: Bounds) -> tuple[WoodSize | None, int]:
    """Return the size, which is None if a search is to choose it, and the number of plies."""
    plies = keys.given.get("plies", 1)
    if keys.given["size"] == AUTO:
        lightest_first(use, bounds, plies)
        return None, plies
    counted, width, depth = keys.given["size"]
    if counted and "plies" in keys.given and keys.in_one_file("plies", "size") and plies != counted:
        raise Refusal(f"`size` has {counted} plies, but `plies` is {plies}. Keep one.", "plies")
    if width > depth:
        raise Refusal("Write the narrow side first. For a member laid flat, add `orientation: flat`.", "size")
    size = use.wood.size_of(width, depth)
    use.reference(size)
    return size, plies if "plies" in keys else counted or 1


def read_bounds(keys: Keys) -> Bounds:
    bounds: Bounds = keys.given.get("auto", Bounds())
    if "auto" in keys and keys.given.get("size", AUTO) != AUTO:
        keys.refuse("auto", "`auto` bounds the search of `size: auto`, but the size is given. Remove it.")
    if bounds.max_plies and "plies" in keys:
        if keys.in_one_file("plies", "auto"):
            keys.refuse("plies", "`plies` contradicts `max_plies`. Remove it.")
        return bounds._replace(max_plies=None)  # `plies` is the nearer
    return bounds
