"""Why a footing fails, and the cheapest changes that make it pass. Each fix is run before it is offered."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from beambook.members.footing import sizing
from beambook.members.footing.checks.findings import CheckName
from beambook.members.footing.checks.result import FootingResult, check
from beambook.members.footing.pad import Bars, Pad, PadSize, Rectangle
from beambook.sheets.design import Advice
from beambook.sheets.findings import failures
from beambook.sheets.fix_words import Change, fix_sentence
from beambook.standards.aci.materials import BARS, COVER

_CONCRETES = (3000, 3500, 4000)
_BAR_NUMBERS = range(3, 8 + 1)
_CLOSEST_BARS = 4  # in
_THINNEST_WITH_BARS = 10  # in: they need 3 of cover and 6 of depth
_COVERS = range(6, 36 + 1, 6)
_BEST_LIKELY_SOIL = 4000  # psf: more than this takes rock
_WIDEST_PLATE = 24
_NO_FIX = "Check the loads and their units. If they are right, share them among more posts or use another foundation."
_STRENGTH = {CheckName.BENDING, CheckName.SHEAR, CheckName.PUNCHING, CheckName.BEARING}


class Trial(NamedTuple):
    """A change, and the pad that comes of it."""

    change: Change
    pad: Pad


class Fix(NamedTuple):
    changes: tuple[Change, ...]
    result: FootingResult


def advice(result: FootingResult, is_auto: bool, has_bars_in_size: bool = False) -> Advice:
    told = [failures(result.checks)]
    if is_auto and result.failing != {CheckName.BEARING}:
        told.insert(0, f"No pad up to {sizing.WIDEST} in square and {sizing.THICKNESSES[-1]} in thick passes.")
    if result.bars and not result.is_reinforced and result.failing & _STRENGTH:
        told.append(f"Its bars do not count: {result.bars.breaches}.")
    fixes = map(_in_one_callout, _fixes(result, is_auto)) if has_bars_in_size else _fixes(result, is_auto)
    sentences = dict.fromkeys(fix_sentence(fix.changes, fix.result.checks) for fix in fixes)
    return Advice(" ".join(told), list(sentences) or [_NO_FIX])


def _in_one_callout(fix: Fix) -> Fix:
    """Where `size` gives the bars, a new size must keep them, and new bars must replace them there."""
    pad = fix.result.pad
    line = f'size: "{pad.size.typed} w/ {pad.bars} each way"'
    changes = []
    for change in fix.changes:
        if change.line.startswith(("size:", "bars:")):
            change, line = change._replace(line=line), ""
        changes.append(change)
    return fix._replace(changes=tuple(changes))


def _fixes(result: FootingResult, is_auto: bool) -> list[Fix]:
    """Changes that keep the size come first, and better soil, which takes a soils report, last."""
    found = list(_single_changes(result, is_auto))
    if CheckName.BEARING in result.failing and (plated := _with_a_plate(result, is_auto)):
        if plated.result.ok:
            found.insert(0, plated)
        elif not found:
            more = _single_changes(plated.result, is_auto)
            found = [Fix((*plated.changes, *fix.changes), fix.result) for fix in more]
    resized = [fix for fix in found if fix.result.pad.size != result.pad.size and not fix.result.is_reinforced]
    if resized and not is_auto:
        after = found.index(resized[-1]) + 1
        found[after:after] = _thinner_with_bars(resized[-1])
    return found


def _run(result: FootingResult, is_auto: bool) -> Callable[[Pad], FootingResult]:
    return lambda pad: (sizing.choose if is_auto else check)(pad, result.loading)


def _single_changes(result: FootingResult, is_auto: bool) -> Iterator[Fix]:
    """The first change of each kind that passes."""
    pad, kinds = result.pad, list[Iterable[Trial]]()
    if result.failing <= _STRENGTH:
        kinds += [_bars(pad)] if not is_auto else []
        kinds.append(
            Trial(Change(f"use {fc} psi concrete", f"concrete: {fc} psi"), replace(pad, concrete=fc))
            for fc in _CONCRETES
            if fc > pad.concrete
        )
    if not is_auto:
        kinds += _sizes(result)
    if CheckName.UPLIFT in result.failing:
        kinds.append(
            Trial(
                Change(f"bury it under {depth} in of soil", f"soil_cover: {depth} in"), replace(pad, soil_cover=depth)
            )
            for depth in _COVERS
            if depth > pad.soil_cover
        )
    if CheckName.SOIL in result.failing:
        kinds.append(_better_soil(result))
    run = _run(result, is_auto)
    for trials in kinds:
        tried = (Fix((trial.change,), run(trial.pad)) for trial in trials)
        if fix := next((fix for fix in tried if fix.result.ok), None):
            yield fix


def _thinner_with_bars(fix: Fix) -> Iterator[Fix]:
    """The thinnest pad with bars on the plan of a thick plain one, if it saves a quarter of the concrete."""
    pad = fix.result.pad
    for thickness in (h for h in sizing.THICKNESSES if _THINNEST_WITH_BARS <= h <= 0.75 * pad.size.thickness):
        thinner = _resized(pad, PadSize(*pad.size.plan, thickness))
        for bars in _bars(thinner.pad):
            if (after := check(bars.pad, fix.result.loading)).ok:
                yield Fix((*fix.changes[:-1], thinner.change, bars.change), after)
                return


def _bars(pad: Pad) -> Iterator[Trial]:
    """The least steel first."""
    most = int((min(pad.size.plan) - 2 * COVER.value) / _CLOSEST_BARS) + 1
    layouts = [Bars(count, number) for number in _BAR_NUMBERS for count in range(2, most + 1)]
    for bars in sorted(layouts, key=lambda bars: (bars.each_way * BARS[bars.number].area, bars.each_way)):
        yield Trial(Change(f"reinforce it with {bars} each way", f'bars: "{bars}"'), replace(pad, bars=bars))


def _sizes(result: FootingResult) -> Iterator[Iterable[Trial]]:
    """Thicker on the same plan; longer, if it is oblong; and the least square."""
    pad, plan = result.pad, result.pad.size.plan
    yield (_resized(pad, PadSize(*plan, h)) for h in sizing.THICKNESSES if h > pad.size.thickness)
    for plans in ([sizing.longer(plan)] if plan != plan.turned else []) + [sizing.squares(pad)]:
        if found := sizing.smallest(pad, result.loading, plans):
            yield [_resized(pad, found.pad.size)]


def _resized(pad: Pad, size: PadSize) -> Trial:
    return Trial(Change(f"make it {size} in", f"size: {size.typed}"), replace(pad, size=size))


def _better_soil(result: FootingResult) -> Iterator[Trial]:
    soil = 100 * math.ceil(result.checks[CheckName.SOIL].check.demand.value / 100)
    if soil <= _BEST_LIKELY_SOIL:
        words = f"count on {soil} psf, if a soils report or the building code allows it"
        yield Trial(Change(words, f"soil: {soil} psf"), replace(result.pad, soil=soil))


def _with_a_plate(result: FootingResult, is_auto: bool) -> Fix | None:
    """The least square base plate that fixes bearing, whatever else still fails."""
    pad, run = result.pad, _run(result, is_auto)
    widest = _WIDEST_PLATE if is_auto else min(_WIDEST_PLATE, int(min(pad.size.plan)))
    for side in range(math.ceil(max(pad.post)), widest + 1):
        plated = replace(pad, base_plate=Rectangle(side, side))
        if CheckName.BEARING not in (after := run(plated)).failing:
            words = f"stand the post on a steel plate of {plated.base_plate} in"
            return Fix((Change(words, f"base_plate: {side}x{side}"),), after)
    return None
