"""How a member sits on one support."""

from typing import NamedTuple

from beambook.calc.expression import Given, Step, product
from beambook.calc.rounding import PSI
from beambook.materials.service import Service
from beambook.standards.nds import sawn
from beambook.standards.nds.design_values import Value, temperature


class Plate(NamedTuple):
    """The wood plate under a member. `name` is its species, if that was given."""

    name: str
    fc_perp: float

    def capacity(self, service: Service) -> tuple[Step, tuple[Given, ...]]:
        """Return its adjusted bearing value and the factors. It takes no C_b, since its ends may be anywhere."""
        factors = (
            sawn.wet_service(Value.FC_PERP, service.wet),
            temperature(Value.FC_PERP, service.temperature, service.wet),
        )
        value = product(Given("F_c⊥,p", self.fc_perp, PSI), factors)
        return Step("F_c⊥,p'", value, PSI, "Adjusted bearing value of the plate", sawn.TABLE), factors


class Notch(NamedTuple):
    """`face` is "top" or "bottom". `depth` is square to the grain. `length` is from the member's end, on plan."""

    face: str
    depth: float
    length: float | None = None


class Seat(NamedTuple):
    """`length` is on plan. `hanger` is True, or the hanger's model. `stiffeners` is None where the file is silent.

    `plate` is the wood beneath, if that is to be checked. With `has_own_plate`, it was given for this support alone.
    """

    length: float
    plate: Plate | None = None
    hanger: bool | str = False
    birdsmouth: bool = False
    notch: Notch | None = None
    stiffeners: bool | None = None
    has_own_plate: bool = False

    @property
    def half(self) -> float:
        """From the point of support to each face. In a hanger, the span ends at the face of the carrying member."""
        return 0.0 if self.hanger else self.length / 2

    @property
    def is_cut(self) -> bool:
        return self.birdsmouth or self.notch is not None
