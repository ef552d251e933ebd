"""The families of wood, with the keys that they take in a post's file."""

from functools import partial

from beambook.inputs.fields import FLAG, choice
from beambook.inputs.keys import Keys
from beambook.inputs.problems import Refusal
from beambook.materials.family import Family, Specified
from beambook.materials.wood.column.composite import CompositePost
from beambook.materials.wood.column.glulam import GlulamPost, listing
from beambook.materials.wood.column.material import PostWood
from beambook.materials.wood.column.sawn import SawnPost
from beambook.materials.wood.composite import family as composite
from beambook.materials.wood.glulam import family as glulam
from beambook.materials.wood.keys import Sides
from beambook.materials.wood.sawn import family as sawn

_OF_BEAMS_ALONE = ("orientation", "plies_act_together", "shear_reduction")
_FASTENING = choice({"nailed": "nailed", "bolted": "bolted", "none": ""}).described(
    "How the plies of a post are joined, by NDS 15.3. By default, each ply stands alone."
)
_WALL_STUD_FACTOR = FLAG.described("Raise the bending value of sheathed studs under wind, by SDPWS 3.1.1.1.")


def _read(wood: type[PostWood], family: Family, keys: Keys) -> Specified | None:
    size, values = keys.given.get("size"), keys.given.get("values")
    if isinstance(size, Sides) and size.width > size.depth:
        raise Refusal("Write the narrow side first. To bend a post across that side, use `direction: weak`.", "size")
    if values and values.fc is None:
        raise Refusal("A post's `values` need `Fc` too, for compression along the grain.", "values")
    return wood.read(family.name, family.words, keys)


def _as_post(family: Family, wood: type[PostWood]) -> Family:
    keys = {key: field for key, field in family.keys.items() if key not in _OF_BEAMS_ALONE} | {"fastening": _FASTENING}
    if family is sawn.SAWN:
        keys["wall_stud_factor"] = _WALL_STUD_FACTOR
    return family._replace(keys=keys, read=partial(_read, wood, family))


SAWN = _as_post(sawn.SAWN, SawnPost)
GLULAM = _as_post(glulam.GLULAM, GlulamPost)._replace(listing=listing)
LVL, PSL, LSL = (_as_post(family, CompositePost) for family in (composite.LVL, composite.PSL, composite.LSL))
