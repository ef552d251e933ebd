"""Where one member bears on another: the force, the true area of contact, and a steel plate between the two."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from beambook.calc.check import Check
from beambook.calc.dimensions import inches
from beambook.calc.expression import Given, Step, Term
from beambook.calc.rounding import INCH, POUND, PSI
from beambook.loads.model import Amount, Load
from beambook.loads.totals import factored, totals_by_type
from beambook.materials.section import Requirement
from beambook.standards.aisc.j_concentrated import plate_thickness
from beambook.standards.asce7.combinations import Combination
from beambook.standards.nds.bearing import bearing_stress

CRUSHING = "crushing"
_SLIGHT = 0.01  # in
_THINNEST_PLATE = 0.25


class Contact(NamedTuple):
    """The sides of an area, in inches: along the member that carries, and across it."""

    along: float
    across: float

    def stress(self, force: Term) -> Step:
        return bearing_stress(force, Given("b_c", self.across, INCH), Given("ℓ_c", self.along, INCH))


def sides_of(sides: Sequence[float]) -> str:
    return " x ".join(map(inches, sorted(sides)))


def pressing(amounts: Sequence[Amount], combination: Combination) -> Step:
    """Gives the most that a reaction presses, which is less than nothing if it always lifts."""
    forces = {kind: Given(f"R_{kind.subscript}", both.most, POUND) for kind, both in totals_by_type(amounts).items()}
    return Step("R", factored(forces, combination), POUND, "Reaction that it carries")


def bears_from_above(load: Load) -> bool:
    """A wall is left out: its bottom plate spreads its studs."""
    return bool(load.footprint) and not load.hung and not (load.from_upright and load.from_row)


def standing(load: Load, width: float) -> Contact:
    """Gives the underside of what is carried, on a member of `width`.

    A beam crosses that member. A post is turned so that it fits, and if it fits neither way, the worse way.
    """
    first, second = load.footprint or (0.0, 0.0)
    if not load.from_upright:
        return Contact(first, second)
    narrow, wide = sorted((first, second))
    is_turned = load.bearing_plate or narrow <= width + _SLIGHT < wide
    return Contact(wide, narrow) if is_turned else Contact(narrow, wide)


def on_the_carrier(load: Load, width: float) -> Contact:
    """A plate lies with its longer side along the member that carries it."""
    along, across = load.bearing_plate or standing(load, width)
    return Contact(along, min(across, width))


def underside_check(load: Load, width: float, force: Term) -> Check | None:
    """Checks a carried beam on the part of its seat that has something under it. None if all of it has."""
    seat = standing(load, width)
    below = Contact(*load.bearing_plate) if load.bearing_plate else Contact(math.inf, width)
    contact = Contact(min(seat.along, below.along), min(seat.across, below.across))
    if not load.underside or math.prod(contact) > math.prod(seat) - _SLIGHT:
        return None
    allowed = Step("F_seat", Term(load.underside), PSI, "Stress that the carried member can take, from its own sheet")
    return Check(contact.stress(force), allowed)


def joint_requirements(
    load: Load, number: int, below: Contact, combinations: Iterable[Combination]
) -> Iterator[Requirement]:
    """`below` is the top of the member that carries."""
    seat = standing(load, below.across)
    if load.bearing_plate:
        plate = Contact(*load.bearing_plate)
        force = max(0.0, *(pressing(load.reaction, combination).value for combination in combinations))
        reach = max(abs(min(a, side) - min(b, side)) / 2 for a, b, side in zip(seat, below, plate, strict=True))
        is_within = all(side <= under + _SLIGHT for side, under in zip(seat, below, strict=True))
        areas = [math.prod(map(min, other, plate)) for other in (below, seat)]
        pressure = force / (areas[0] if is_within else min(areas))
        needed = plate_thickness(Term(reach), Term(pressure)).value
        size = f"{inches(max(math.ceil(8 * needed) / 8, _THINNEST_PLATE))} x {sides_of(plate)} in"
        text = f"Under load {number}, center an A36 steel plate of {size}."
        text += " Lay its longer side along the beam." * (below.along == math.inf and plate.along > plate.across)
        yield Requirement(text, f"plate {size}")
    elif load.from_upright and seat.along > seat.across + _SLIGHT:
        text = f"Turn the post of load {number} so that its {inches(seat.along)} in side runs along this member."
        yield Requirement(text, "")
