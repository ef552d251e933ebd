"""Reading what a member is made of."""

from functools import partial

from beambook.inputs.keys import Keys
from beambook.materials.family import Specified


def read_specified(keys: Keys) -> Specified | None:
    """None if `keys` has been told of a problem with it."""
    if not keys.readable("material"):
        return None
    specified: Specified | None = keys.attempt(partial(keys.given["material"].read, keys), "size")
    return specified
