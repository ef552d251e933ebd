"""Each check of a post, under every combination."""

import math
from collections.abc import Callable, Iterable, Iterator

from beambook.calc.check import Check
from beambook.calc.expression import Given, Step, Term
from beambook.calc.rounding import IN2, INCH, PSI
from beambook.materials.column import Axis, Forces
from beambook.members.post.checks.trial import LoadedPost, Offsets, PostCase, on_the_side
from beambook.sheets import joints
from beambook.sheets.findings import SLENDERNESS, Finding
from beambook.sheets.reading.deflection_limits import Limit
from beambook.standards.asce7 import combinations
from beambook.standards.asce7.combinations import Combination
from beambook.standards.asce7.load_types import WIND
from beambook.standards.nds import bearing

COMPRESSION, COMBINED, PLATE, END_GRAIN = "compression", "combined", "plate", "end_grain"
DEFLECTIONS = {"deflection_live": "live", "deflection_total": "total"}
UPLIFT = "uplift"


def compression(trial: LoadedPost) -> Iterator[Finding]:
    for case in trial.cases:
        yield Finding(trial.column.compression(case.compression, case.acting), case.combination)


def tension(trial: LoadedPost) -> Iterator[Finding]:
    for case in trial.cases:
        if case.tension.value:
            yield Finding(trial.column.tension(case.tension, case.acting), case.combination)


def combined(trial: LoadedPost) -> Iterator[Finding]:
    """A combination whose loads have a range is checked at both its ends: pressed most, and lifted most."""
    for case in trial.cases:
        yield from axial_with_bending(trial, case, case.compression)
        for offsets in trial.offsets:
            if case.tension.value and (case.moments or offsets):
                check = trial.column.tension_with_bending(Forces(case.acting, case.tension, case.moments, offsets))
                yield Finding(check, case.combination, _place(UPLIFT, offsets))


def axial_with_bending(trial: LoadedPost, case: PostCase, force: Given) -> Iterator[Finding]:
    """With no force, there is still a sum to make if side loads bend both axes."""
    for offsets in trial.offsets if force.value else [{}]:
        if len(case.moments) == len(Axis) or (force.value and (case.moments or offsets)):
            check = trial.column.compression_with_bending(Forces(case.acting, force, case.moments, offsets))
            yield Finding(check, case.combination, _place("", offsets))


def _place(force: str, offsets: Offsets) -> str:
    axes = "both axes" if len(offsets) > 1 else "".join(f"the {axis} axis" for axis in offsets)
    return ", ".join(filter(None, (force, axes and f"eccentric about {axes}")))


def slenderness(trial: LoadedPost) -> Iterator[Finding]:
    """The same under any combination, so the first stands for all."""
    for place, check in trial.column.slenderness().items():
        yield Finding(check, trial.cases[0].combination, place)


def bending(trial: LoadedPost) -> Iterator[Finding]:
    for case in trial.cases:
        for axis, moment in case.moments.items():
            yield Finding(trial.column.bending(axis, moment, case.acting), case.combination, f"{axis} axis")


def shear(trial: LoadedPost) -> Iterator[Finding]:
    for case in trial.cases:
        for axis in case.moments:
            force = trial.sides[axis].shear(case.combination)
            yield Finding(trial.column.shear(axis, force, case.acting), case.combination, f"{axis} axis")


def end_grain(trial: LoadedPost) -> Iterator[Finding]:
    """Under each seat that is smaller than the post. Over the whole section, compression is the stricter check."""
    top = sorted(trial.column.side(axis).value for axis in Axis)
    for number, load, seat in trial.post.seats():
        narrow, wide = map(min, seat, top)
        if [narrow, wide] == top:
            continue
        area = Step("A_b", Given("b_b", narrow, INCH) * Given("ℓ_b", wide, INCH), IN2, "Area in contact")
        for case in trial.cases:
            force = joints.pressing(load.reaction, case.combination)
            if force.value > 0 and (check := trial.column.end_bearing(force, area, case.acting)):
                yield Finding(check, case.combination, f"under load {number}")


def crushing(trial: LoadedPost) -> Iterator[Finding]:
    """The underside of what a wall carries, where its seat is longer than the wall is thick. A post has a cap."""
    thickness = trial.column.side(Axis.STRONG).value
    for number, load in enumerate(trial.post.loads, 1):
        is_overhung = trial.post.is_stud or load.bearing_plate
        for case in trial.cases if is_overhung and joints.bears_from_above(load) else ():
            force = joints.pressing(load.reaction, case.combination)
            if force.value > 0 and (check := joints.underside_check(load, thickness, force)):
                yield Finding(check, case.combination, f"the underside of load {number}")


def plate(trial: LoadedPost) -> Iterator[Finding]:
    """It takes no load duration factor. A stud in a wall is far from the plate's end; a post may not be."""
    post, area = trial.post, trial.column.end_area
    if trial.plate is None or area is None:
        return
    along_plate = Given("ℓ_b", trial.column.side(Axis.WEAK).value, INCH)
    by_length = bearing.bearing_area_factor(along_plate, math.inf if post.is_stud else 0.0)
    value, factors = trial.plate.capacity(post.material.service)
    if by_length.value > 1:
        value = Step("F_c⊥,b'", value * by_length, PSI, "The same, under one stud", "3.10.4")
    for case in trial.cases:
        stress = Step("f_c⊥", case.compression / area, PSI, "Bearing stress on the plate", "3.10.2")
        yield Finding(Check(stress, value, (*factors, by_length)), case.combination)


def live_deflection(trial: LoadedPost) -> Iterator[Finding]:
    cases = combinations.for_live_deflection(trial.present, trial.post.snow)
    return _deflection(trial, trial.post.deflection.live, cases)


def total_deflection(trial: LoadedPost) -> Iterator[Finding]:
    cases = combinations.for_total_deflection(trial.present, trial.post.snow, trial.post.creep)
    return _deflection(trial, trial.post.deflection.total, cases)


def _deflection(trial: LoadedPost, limit: Limit | None, cases: Iterable[Combination]) -> Iterator[Finding]:
    """Under side loads alone: the axial load does not amplify it."""
    if limit is None:
        return
    formula = Given("h", trial.post.height, INCH) / limit.divisor if limit.divisor else Term(limit.length or 0.0)
    allowed = Step("Δ_allow", formula, INCH, f"Limit, {limit}")
    for combination in cases:
        for axis, side in trial.sides.items():
            deflection = side.deflection(
                combination, trial.column.stiffness(axis, frozenset(dict(combination.factors)))
            )
            if deflection.value > 0:
                yield Finding(Check(deflection, allowed), on_the_side(combination, *WIND), f"{axis} axis")


CHECKS: dict[str, Callable[[LoadedPost], Iterable[Finding]]] = {
    COMPRESSION: compression,
    COMBINED: combined,
    "tension": tension,
    "bending": bending,
    "shear": shear,
    "deflection_live": live_deflection,
    "deflection_total": total_deflection,
    END_GRAIN: end_grain,
    joints.CRUSHING: crushing,
    PLATE: plate,
    SLENDERNESS: slenderness,
}
