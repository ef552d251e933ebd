"""I-joists as a family of material."""

from beambook.materials.family import Family
from beambook.materials.i_joist import catalog, material, names
from beambook.materials.i_joist.joist import JoistValues
from beambook.materials.i_joist.keys import KEYS, Depth


def _claims(key: str, value: object) -> bool:
    return isinstance(value, Depth | JoistValues) or (key == "grade" and names.is_series(str(value)))


I_JOIST = Family(
    names.MATERIAL,
    material.IJoists.words,
    KEYS,
    material.read,
    catalog.listing,
    other_names=("i-joists", "wood i-joist"),
    seat_keys=("stiffeners",),
    claims=_claims,
)
