"""Fixes at the supports: a smaller cut, stiffeners, a longer bearing, or no wood plate."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence

from beambook.calc.dimensions import inches
from beambook.document.blocks import listed
from beambook.materials.seat import Seat
from beambook.members.beam.checks.bearing import plate
from beambook.members.beam.checks.cuts import CUT_CHECKS, NOTCH_LENGTH
from beambook.members.beam.checks.result import BEARING, BeamResult
from beambook.members.beam.reading.seat_keys import changed_bearing
from beambook.sheets.findings import PROPORTIONS, worst
from beambook.sheets.fixes.change import Change, setting

Run = Callable[[Change], BeamResult | None]
"""It checks the beam with a change, or gives None if the changed file would be refused."""

_STEP = 0.25
_SHORTEST_SEAT, _LONGEST_HANGER_SEAT, _LONGEST_BEARING = 1.5, 5.0, 12.0


def _is_crushed(result: BeamResult, support: int) -> bool:
    return any(finding.ratio > result.beam.auto.max_ratio for finding in result.at_support(support))


def _is_overcut(result: BeamResult, support: int) -> bool:
    return any(
        finding.place == f"support {support + 1}"
        and finding.ratio > (1 if name in PROPORTIONS else result.beam.auto.max_ratio)
        for name in CUT_CHECKS
        for finding in result.findings(name)
    )


def fails_at_a_support(result: BeamResult) -> bool:
    return any(_is_crushed(result, index) or _is_overcut(result, index) for index in range(len(result.beam.seats)))


def other_seats(result: BeamResult, run: Run) -> Iterator[Change]:
    """Each change is one line for all the supports, cheapest first."""
    before = result.beam.seats

    def change(seats: Sequence[Seat]) -> Change:
        return changed_bearing(_told(before, seats), before, seats, result.beam.keys)

    def checked(seats: Sequence[Seat]) -> BeamResult | None:
        return run(change(seats))

    crushed = [index for index in range(len(before)) if _is_crushed(result, index)]
    cut_less = _search(
        before,
        {i: _smaller_cuts(result, i) for i in range(len(before)) if _is_overcut(result, i)},
        checked,
        _is_overcut,
    )
    if cut_less is None:
        uncut = [seat._replace(birdsmouth=False) if _is_overcut(result, i) else seat for i, seat in enumerate(before)]
        yield from [change(uncut)] if uncut != list(before) else []
        return
    starts = [cut_less]
    stiffened = [seat._replace(stiffeners=True) if i in crushed else seat for i, seat in enumerate(cut_less)]
    if stiffened != cut_less and "stiffeners" in result.beam.keys.given["material"].seat_keys:
        yield change(stiffened)
        if (after := checked(stiffened)) and fails_at_a_support(after):
            starts.append(stiffened)  # a longer bearing may pass only with them
    for seats in starts:
        if longer := _search(seats, {i: _long_enough(result, i, seats[i]) for i in crushed}, checked, _is_crushed):
            yield change(longer)
            return


def without_a_plate(result: BeamResult) -> Iterator[Change]:
    """A lone beam often sits on a steel cap, and has its plate from a default that was meant for joists."""
    crushes_itself = BEARING in result.section.at_supports and result.fails(BEARING)
    if result.beam.keys.given.get("plate") and not result.beam.spacing and not crushes_itself:
        yield setting("bear it on steel, with no wood plate under it", plate="none")


def _search(
    seats: Sequence[Seat],
    choices: dict[int, list[Seat]],
    checked: Callable[[Sequence[Seat]], BeamResult | None],
    fails: Callable[[BeamResult, int], bool],
) -> list[Seat] | None:
    """The first of each support's choices that passes, or None if one has none.

    The first choices are tried first, since they often do. Then it bisects, at all the supports together.
    """
    if not all(choices.values()):
        return None
    ranges = {index: (0, len(options)) for index, options in choices.items()}
    found = list(seats)
    while open_ranges := {index: (low, high) for index, (low, high) in ranges.items() if low < high}:
        middles = {index: (low + high) // 2 if low else 0 for index, (low, high) in open_ranges.items()}
        trying = [choices[index][middles[index]] if index in middles else seat for index, seat in enumerate(found)]
        after = checked(trying)
        for index, (low, high) in open_ranges.items():
            if after and fails(after, index):
                ranges[index] = (middles[index] + 1, high)
            else:
                ranges[index], found[index] = (low, middles[index]), trying[index]
    return found if all(low < len(choices[index]) for index, (low, _) in ranges.items()) else None


def _steps(start: float, end: float, step: float) -> list[float]:
    """The whole steps from after `start` to `end`, which lies above it or below."""
    if end >= start:
        return [count * step for count in range(math.floor(start / step) + 1, math.floor(end / step) + 1)]
    return [count * step for count in range(math.ceil(start / step) - 1, math.ceil(end / step) - 1, -1)]


def _longer(seat: Seat) -> list[Seat]:
    longest = max(seat.length, _LONGEST_HANGER_SEAT if seat.hanger else _LONGEST_BEARING)
    if seat.notch and seat.notch.face == "bottom" and seat.notch.length:
        longest = min(longest, seat.notch.length)
    return [seat._replace(length=length) for length in _steps(seat.length, longest, _STEP)]


def _long_enough(result: BeamResult, support: int, seat: Seat) -> list[Seat]:
    """The longer bearings, less those that would not bear the reaction as it is now."""
    beam, section, found = result.beam, result.section, worst(result.at_support(support))
    force = next(each for each in result.reactions if (each.x, each.combination) == (found.x, found.combination))

    def bears(longer: Seat) -> bool:
        moved = force._replace(length=longer.length, seat=longer)
        findings = (*(check(moved) for check in section.at_supports.values()), *plate(beam, section, [moved]))
        return all(finding.ratio <= beam.auto.max_ratio for finding in findings if finding)

    seats = _longer(seat)
    return seats[bisect_left(seats, True, key=bears) :]


def _smaller_cuts(result: BeamResult, support: int) -> list[Seat]:
    seat = result.beam.seats[support]
    if seat.notch is None:
        return [seat._replace(length=length) for length in _steps(seat.length, min(seat.length, _SHORTEST_SEAT), _STEP)]
    notch = seat.notch
    ratios = [f.ratio for f in result.findings(NOTCH_LENGTH) if f.place == f"support {support + 1}"]
    if notch.length and max(ratios) > 1:
        notch = notch._replace(length=math.floor(notch.length / max(ratios) / _STEP) * _STEP)
    depths = [notch.depth, *_steps(notch.depth, min(notch.depth, _STEP / 2), _STEP / 2)]
    return [*(seat._replace(notch=notch._replace(depth=depth)) for depth in depths), seat._replace(notch=None)]


def _told(before: Sequence[Seat], after: Sequence[Seat]) -> str:
    told: dict[str, list[str]] = {}
    for number, (old, new) in enumerate(zip(before, after, strict=True), 1):
        where = f"at support {number}"
        if new.length != old.length:
            verb = "lengthen the bearing to" if new.length > old.length else "shorten the birdsmouth's seat to"
            told.setdefault(verb, []).append(f"{inches(new.length)} in {where}")
        if new.notch and new.notch != old.notch:
            length = f" by {inches(new.notch.length)} in" if new.notch.length else ""
            told.setdefault("limit the notch to", []).append(f"{inches(new.notch.depth)} in{length} {where}")
        if old.is_cut and not new.is_cut:
            told.setdefault("use a beveled plate and no cut" if old.birdsmouth else "leave it uncut", []).append(where)
        if new.stiffeners and not old.stiffeners:
            told.setdefault("add web stiffeners", []).append(where)
    return listed([f"{verb} {listed(places)}" for verb, places in told.items()] or [""])
