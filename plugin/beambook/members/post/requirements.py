"""What a post's OK rests on, for the plans to show."""

import math
from collections.abc import Iterator

from beambook.calc.check import Check
from beambook.calc.dimensions import feet_and_inches, inches, said
from beambook.calc.rounding import POUND
from beambook.document.blocks import listed
from beambook.materials.column import Axis
from beambook.materials.section import Requirement
from beambook.members.post.checks.limit_states import END_GRAIN, PLATE
from beambook.members.post.checks.result import PostResult
from beambook.members.post.model import CENTERED, SHEATHED
from beambook.sheets import joints

_LEAST_FORCE = 10  # lb: any nail holds more than this
_SLIGHT = 0.01


def requirements(result: PostResult) -> Iterator[Requirement]:
    yield from _ends(result)
    yield from _side_forces(result)
    yield from _bracing(result)
    yield from result.column.requirements(_end_bearings(result))
    yield from _seats(result)
    yield from _uplift(result)


def _each(result: PostResult) -> str:
    return f"each {result.post.noun}" if result.post.spacing else "it"


def _ends(result: PostResult) -> Iterator[Requirement]:
    post = result.post
    if post.ke > 1:
        text = f"Fix its base against rotation, as Ke = {post.ke:g} assumes. The moment there is not checked."
        yield Requirement(text, "fixed base")
    elif post.ke < 1:
        yield Requirement(f"Hold both ends sideways, and fix them as Ke = {post.ke:g} assumes.", "fixed ends")
    else:
        yield Requirement(f"Hold both ends sideways, both ways. The {post.noun} itself does not resist sway.", "")


def _side_forces(result: PostResult) -> Iterator[Requirement]:
    trial, told, most = result.trial, [], 0.0
    for axis, side in trial.sides.items():
        base, top = map(max, zip(*(side.end_forces(case.combination) for case in trial.cases), strict=True))
        at_top, at_base, most = said(top, POUND), said(base, POUND), max(most, base, top)
        forces = f"{at_top} at each end" if at_top == at_base else f"{at_top} at the top and {at_base} at the base"
        told.append(forces + (f" ({axis} axis)" if len(trial.sides) > 1 else ""))
    if most >= _LEAST_FORCE:
        text = f"Connect {_each(result)} for a side force of {', and '.join(told)}."
        yield Requirement(text, f"side force {said(most, POUND)}")


def _bracing(result: PostResult) -> Iterator[Requirement]:
    for axis, unbraced in zip(Axis, result.post.bracing, strict=True):
        if unbraced == SHEATHED and not (result.post.is_sheathed or result.post.is_stud):
            yield Requirement(f"Brace its {axis} axis over its whole height.", f"{axis} axis braced")
        elif unbraced == SHEATHED:
            yield Requirement("Nail sheathing or gypsum board to its narrow face, over its whole height.", "sheathed")
        elif unbraced and unbraced < result.post.height:
            length = feet_and_inches(unbraced)
            yield Requirement(f"Brace its {axis} axis at {length} o.c. or closer.", f"brace {axis} axis @ {length}")


def _seats(result: PostResult) -> Iterator[Requirement]:
    post = result.post
    if post.eccentricity == CENTERED and not post.is_stud:
        yield Requirement("Center the load on it: no eccentricity is allowed for.", "load centered")
    if (plate := result.trial.plate) and PLATE in result.checks:
        wood = plate.name or f"wood of {plate.fc_perp:g} psi"
        yield Requirement(f"Bear its whole end on a plate of {wood} or better.", "")
    links = (load.link for load in post.loads if load.link and not load.link.is_wide)
    if any(link.across and (link.spacing or 0) > link.across + 0.1 for link in links):
        text = "Spread the members above over the studs with a double top plate or a rim: they are wider apart."
        yield Requirement(text, "")
    yield from _cap(result)


def _cap(result: PostResult) -> Iterator[Requirement]:
    """What it carries was checked on its own seat, which the top of the post may not give."""
    top, seats = sorted(result.support.footprint or ()), []
    for number, load, seat in result.post.seats():
        if load.bearing_plate:
            combinations = (case.combination for case in result.trial.cases)
            yield from joints.joint_requirements(load, number, joints.Contact(*reversed(top)), combinations)
        else:
            seats += [seat] * (load.link.alike if load.link else 1)
    overhangs = any(needed > side + _SLIGHT for seat in seats for needed, side in zip(seat, top, strict=True))
    if overhangs or sum(map(math.prod, seats)) > math.prod(top) + _SLIGHT:
        sizes = f"{listed(' x '.join(map(inches, seat)) for seat in seats)} in"
        what = "a seat" if len(seats) == 1 else "seats"
        text = f"Give it a cap with {what} of {sizes}. What it carries was checked on that, which overhangs it."
        yield Requirement(text, f"cap for {sizes}")


def _end_bearings(result: PostResult) -> list[Check]:
    column, under_seats = result.column, result.findings.get(END_GRAIN, ())
    area, cases = column.end_area, result.trial.cases
    whole = [column.end_bearing(case.compression, area, case.acting) for case in cases] if area else []
    return [*filter(None, whole), *(finding.check for finding in under_seats)]


def _uplift(result: PostResult) -> Iterator[Requirement]:
    lift = max(case.tension.value for case in result.trial.cases)
    if lift >= _LEAST_FORCE:
        text = f"Uplift: tie {_each(result)} at the top and at the base for {said(lift, POUND)}."
        yield Requirement(text, f"tie for {said(lift, POUND)} uplift")
