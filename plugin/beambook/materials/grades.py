"""The `grades` key: an office's usual grade of each material, for a callout that names only the material."""

from functools import partial

from beambook.inputs import fields
from beambook.inputs.problems import Refusal, quoted
from beambook.materials.callouts import long_keys

_EXAMPLES = {
    "sawn": "DF-L No.2",
    "glulam": "24F-V4 DF/DF",
    "lvl": "Microllam 2.0E",
    "psl": "Parallam 2.0E",
    "lsl": "TimberStrand 1.55E",
}


def _usual(material: str, typed: str) -> tuple[tuple[str, str], ...]:
    keys = long_keys(f"auto {typed}")
    if (
        keys.get("material", material) != material
        or "grade" not in keys
        or keys.keys() - {"material", "size", "grade", "species"}
    ):
        raise Refusal(f"{quoted(typed)} is not a grade of {material}. Write it like `{_EXAMPLES[material]}`.")
    return tuple((key, keys[key]) for key in ("species", "grade") if key in keys)


GRADES = fields.group(
    {material: fields.scalar(partial(_usual, material), example) for material, example in _EXAMPLES.items()},
    lambda given, _: tuple(given.items()),
).described("The usual grade of each material, for a member that names only its material.")
