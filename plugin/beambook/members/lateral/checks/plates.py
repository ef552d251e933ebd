"""A double top plate as a collector or a chord, and the straps that splice it or frame an opening."""

from collections.abc import Sequence
from typing import NamedTuple

from beambook.calc.check import Check
from beambook.calc.expression import Given, Step, lesser
from beambook.calc.rounding import IN2, NONE, POUND, fixed
from beambook.materials.column import Standing
from beambook.materials.hardware.holdowns import Device, DeviceChoice, Place, devices
from beambook.members.lateral.checks.anchorage import BRIEF_LOAD
from beambook.members.lateral.checks.fastening import nail_value
from beambook.members.lateral.model import Lateral
from beambook.members.lateral.walls import Studs
from beambook.standards.sdpws import diaphragms

_MOST_NAILS = Given("n_max", 32, NONE, "Most nails in a lap of 4 ft: two rows at 3 in")
_LEAST_NAILS = 8  # as the code asks of any top plate
_PLATE = 1.5


class Strapped(NamedTuple):
    device: Device
    check: Check


class Splice(NamedTuple):
    """`check` is of the plates, with the nails if there is no strap."""

    check: Check
    nails: int
    strap: Strapped | None

    @property
    def in_words(self) -> str:
        return f"a {self.strap.device.name} strap" if self.strap else f"({self.nails}) 16d common in each 4 ft lap"

    @property
    def force(self) -> str:
        return f"{fixed(self.check.demand.value)} lb"


def gravity_of(studs: Studs, lateral: Lateral) -> float:
    return studs.lumber.gravity(studs.size, lateral.code)


def strap_for(force: Given, choice: DeviceChoice, place: Place, studs: Studs, lateral: Lateral) -> Strapped:
    """Gives the lightest that passes, or else the strongest. Raises a Refusal if the choice does not fit the place."""
    listed: Sequence[Device] = devices(choice, place, gravity_of(studs, lateral), lateral.hardware)
    listed = [each for each in listed if not each.cautions] or listed
    device = next((each for each in listed if each.allowable >= force.value), listed[-1])
    allowable = Given("T_all", device.allowable, POUND, f"Allowable load of the {device.name}", device.source)
    return Strapped(device, Check(force, allowable))


def splice_for(force: Given, studs: Studs, strap: DeviceChoice | None, lateral: Lateral) -> Splice:
    """At a nailed splice one plate takes the force. With a strap over every joint, both do."""
    plate = studs.lumber.column(studs.size, 1, Standing(1.0, {}), lateral.code)
    value = plate.tension(force, BRIEF_LOAD).capacity
    area = Given("A", _PLATE * studs.size.depth, IN2, "Area of one plate")
    nail = nail_value(gravity_of(studs, lateral))
    nails = max(diaphragms.splice_nails(force, nail)[1], _LEAST_NAILS)
    if strap:
        both = Step("T_pl", 2 * area * value, POUND, "Allowable pull in both plates", "3.8.1")
        return Splice(Check(force, both), nails, strap_for(force, strap, Place.SPLICE, studs, lateral))
    capacity = Step(
        "T_pl", lesser(area * value, _MOST_NAILS * nail), POUND, "Allowable pull at a nailed splice", "3.8.1"
    )
    return Splice(Check(force, capacity), nails, None)
