"""The families of wood, with the keys that they take in a post's file."""

from functools import partial
from typing import cast

from beambook.inputs.fields import FLAG, choice
from beambook.inputs.keys import Keys
from beambook.inputs.problems import Refusal
from beambook.materials.family import Family, Material, Specified
from beambook.materials.wood.column.composite import CompositePost
from beambook.materials.wood.column.glulam import GlulamPost, listing
from beambook.materials.wood.column.material import PostWood
from beambook.materials.wood.column.rules import PostRules
from beambook.materials.wood.column.sawn import SawnPost
from beambook.materials.wood.composite import family as composite
from beambook.materials.wood.glulam import family as glulam
from beambook.materials.wood.keys import Sides
from beambook.materials.wood.material import Wood
from beambook.materials.wood.reading import read_bounds, read_size, read_wood
from beambook.materials.wood.sawn import family as sawn

_OF_BEAMS_ALONE = ("orientation", "plies_act_together", "shear_reduction")
_FASTENING = choice({"nailed": "nailed", "bolted": "bolted", "none": ""}).described(
    "How the plies of a post are joined, by NDS 15.3. By default, each ply stands alone."
)
_WALL_STUD_FACTOR = FLAG.described("Raise the bending value of sheathed studs under wind, by SDPWS 3.1.1.1.")


def _read(kind: type[Wood], rules: type[PostRules], keys: Keys) -> Specified | None:
    size, values = keys.given.get("size"), keys.given.get("values")
    if isinstance(size, Sides) and size.width > size.depth:
        raise Refusal("Write the narrow side first. To bend a post across that side, use `direction: weak`.", "size")
    if values and values.fc is None:
        raise Refusal("A post's `values` need `Fc` too, for compression along the grain.", "values")
    # A default of `repetitive` is meant for the studs of a folder, and not for a post that stands alone.
    is_row = "spacing" in keys or keys.is_own("repetitive")
    wood, bounds = read_wood(kind, keys, is_row), read_bounds(keys)
    if wood is None:
        return None
    return Specified(cast(Material, PostWood(rules(wood))), *read_size(rules(wood), keys, bounds), bounds)


def _as_post(family: Family, kind: type[Wood], rules: type[PostRules]) -> Family:
    keys = {key: field for key, field in family.keys.items() if key not in _OF_BEAMS_ALONE} | {"fastening": _FASTENING}
    if family is sawn.SAWN:
        keys["wall_stud_factor"] = _WALL_STUD_FACTOR
    return family._replace(keys=keys, read=partial(_read, kind, rules))


SAWN = _as_post(sawn.SAWN, sawn.Sawn, SawnPost)
GLULAM = _as_post(glulam.GLULAM, glulam.Glulam, GlulamPost)._replace(listing=listing)
LVL, PSL, LSL = (
    _as_post(family, composite.Composite, CompositePost) for family in (composite.LVL, composite.PSL, composite.LSL)
)
