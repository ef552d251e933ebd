"""The wood plate that a member of any material bears on."""

import re
from typing import NamedTuple

from beambook.calc.expression import Given, Step, product
from beambook.calc.rounding import PSI
from beambook.inputs import measures
from beambook.inputs.fields import scalar
from beambook.inputs.problems import plain
from beambook.inputs.quantities import units
from beambook.materials.family import Service
from beambook.materials.wood.sawn import catalog
from beambook.standards.nds import sawn
from beambook.standards.nds.design_values import Value, temperature


class Plate(NamedTuple):
    """`name` is its species, if that was given."""

    name: str
    fc_perp: float

    def capacity(self, service: Service) -> tuple[Step, tuple[Given, ...]]:
        """Its adjusted value, and the factors behind it. Where its ends lie is unknown, so it takes no C_b."""
        factors = (
            sawn.wet_service(Value.FC_PERP, service.wet),
            temperature(Value.FC_PERP, service.temperature, service.wet),
        )
        value = product(Given("F_c⊥,p", self.fc_perp, PSI), factors)
        return Step("F_c⊥,p'", value, PSI, "Adjusted bearing value of the plate", sawn.TABLE), factors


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
