"""The `plate` key, which names the wood that a member of any material bears on."""

import re

from beambook.inputs import measures
from beambook.inputs.fields import scalar
from beambook.inputs.problems import plain
from beambook.inputs.quantities import units
from beambook.materials.seat import Plate
from beambook.materials.wood.sawn import catalog

__all__ = ["PLATE", "Plate"]


def _plate(typed: str) -> Plate | bool:
    """False stands for `none`, which turns a default off. So does a support that is not of wood."""
    if plain(typed) in ("none", "steel", "concrete"):
        return False
    if re.match(r"\s*[\d.]", typed):
        return Plate(
            "", measures.bounded(lambda text: units.measure(text, units.Measure.STRESS), 100, 2000, "psi")(typed)
        )
    return Plate(*catalog.bearing_value(typed))


PLATE = scalar(_plate, "Hem-Fir", "405 psi", "none").described("The wood under every bearing, or its Fc_perp.")
