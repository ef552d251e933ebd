"""What a beam's hangers, cuts and slope ask of the plans."""

import math
from collections.abc import Iterator

from beambook.calc.dimensions import inches
from beambook.calc.rounding import fixed
from beambook.document.blocks import listed
from beambook.materials.seat import Seat
from beambook.materials.section import Requirement
from beambook.members.beam.checks.result import BeamResult
from beambook.members.beam.model import Beam
from beambook.standards.asce7.load_types import LoadType
from beambook.standards.nds.design_values import DURATIONS, load_duration

_WIND = 0.6  # its factor in allowable stress design


def support_requirements(result: BeamResult) -> Iterator[Requirement]:
    for number, seat in enumerate(result.beam.seats, 1):
        if seat.hanger:
            yield _hanger(result, number, seat)
        if seat.birdsmouth:
            cut = f"a seat of {inches(seat.length)} in at most"
            yield Requirement(
                f"Cut the birdsmouth at support {number} with {cut}, and do not overcut it.", f"birdsmouth R{number}"
            )
        if notch := seat.notch:
            length = f", {inches(notch.length)} in from the end" if notch.length else ", for the length of the bearing"
            text = f"Notch the {notch.face} at support {number} by {inches(notch.depth)} in at most{length}."
            yield Requirement(f"{text} Do not overcut it.", f"notch R{number}, {inches(notch.depth)} in max")
    if result.beam.angle:
        yield from _of_slope(result)


def _hanger(result: BeamResult, number: int, seat: Seat) -> Requirement:
    """A hanger is rated by load duration, up to a limit. So the heaviest load may govern, or one that lasts longer."""
    most, least = result.supports[number - 1].most, result.supports[number - 1].least
    forces = [force for force in result.reactions if force.place == f"support {number}"]
    heaviest = max(forces, key=lambda force: force.given.value)
    longer = max(forces, key=lambda force: force.given.value / load_duration(force.acting, DURATIONS).value)
    cases = [heaviest] if longer is heaviest else [heaviest, longer]
    loads = [f"{fixed(math.ceil(force.given.value))} lb down ({force.combination.name})" for force in cases]
    loads += [f"{fixed(math.ceil(-least))} lb up"] * (least < 0)
    model = "" if seat.hanger is True else f" ({seat.hanger})"
    least_seat = f"a seat of {inches(seat.length)} in or more"
    text = f"At support {number}, use a hanger{model} rated for {listed(loads)}, with {least_seat}."
    return Requirement(text, f"hanger R{number}, {fixed(math.ceil(most))} lb")


def _of_slope(result: BeamResult) -> Iterator[Requirement]:
    beam = result.beam
    text = (
        "Support it vertically at each support. A ridge board is no support: the thrust that it causes is not checked."
    )
    yield Requirement(text, "")
    uncut = [n for n, seat in enumerate(beam.seats, 1) if not seat.birdsmouth and not seat.hanger]
    if uncut:
        sliding = max(result.supports[n - 1].most for n in uncut) * math.sin(beam.pitch.angle)
        where = f"support{'s' * (len(uncut) > 1)} {listed(uncut)}"
        cut = "but for its notch" if any(beam.seats[n - 1].notch for n in uncut) else "uncut"
        text = (
            f"Bear it {cut} on a beveled plate at {where}, fastened for {fixed(math.ceil(sliding))} lb along the slope."
        )
        yield Requirement(text, "beveled plate")
    if (horizontal := _horizontal_wind(beam)) >= 1:
        yield Requirement(f"Connect it for {fixed(math.ceil(horizontal))} lb of horizontal wind force (0.6W).", "")


def _horizontal_wind(beam: Beam) -> float:
    """Typed wind acts square to the member. That on a hip or a valley goes into the roof planes instead."""
    totals = dict.fromkeys((LoadType.WIND_DOWN, LoadType.WIND_UP), 0.0)
    for load in () if beam.corner else (load for load in beam.loads if not load.link):
        for amount in (amount for amount in load.amounts if amount.type in totals):
            totals[amount.type] += (amount.first + amount.last) / 2 * (1 if load.is_point else load.end - load.start)
    return _WIND * max(map(abs, totals.values())) * math.sin(beam.pitch.angle) * math.cos(beam.pitch.angle)
