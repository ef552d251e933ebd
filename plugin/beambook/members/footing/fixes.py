"""Why a footing fails, and the cheapest changes that may make it pass."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from beambook.members.footing import sizing
from beambook.members.footing.checks.findings import CheckName
from beambook.members.footing.checks.result import FootingResult, check
from beambook.members.footing.model import Footing
from beambook.members.footing.pad import Bars, Pad, PadSize, Rectangle
from beambook.members.footing.reading.reader import has_bars_in_its_size
from beambook.sheets.findings import failures
from beambook.sheets.fixes.change import Change, setting
from beambook.sheets.fixes.trials import Fix, Trials
from beambook.standards.aci.materials import BARS, COVER

_CONCRETES = (3000, 3500, 4000)
_BAR_NUMBERS = range(3, 8 + 1)
_CLOSEST_BARS = 4  # in
_THINNEST_WITH_BARS = 10  # in: they need 3 of cover and 6 of depth
_COVERS = range(6, 36 + 1, 6)
_BEST_LIKELY_SOIL = 4000  # psf: more than this takes rock
_WIDEST_PLATE = 24
_COST_OF_STEEL, _COST_OF_A_MIX, _COST_OF_DIGGING = 3, 8, 0.3
_STRENGTH = {CheckName.BENDING, CheckName.SHEAR, CheckName.PUNCHING, CheckName.BEARING}


class Trial(NamedTuple):
    """A change, and the pad that comes of it."""

    change: Change
    pad: Pad


class Way(NamedTuple):
    """Changes that go together, and the pad's result after them."""

    changes: tuple[Change, ...]
    result: FootingResult


def reason(result: FootingResult, is_auto: bool) -> str:
    told = [failures(result.checks)]
    if is_auto and result.failing != {CheckName.BEARING}:
        told.insert(0, f"No pad up to {sizing.WIDEST} in square and {sizing.THICKNESSES[-1]} in thick passes.")
    if result.bars and not result.is_reinforced and result.failing & _STRENGTH:
        told.append(f"Its bars do not count: {result.bars.breaches}.")
    return " ".join(told)


def fixes(result: FootingResult, trials: Trials[Footing]) -> Iterator[Fix | None]:
    footing = trials.member
    for way in sorted(_ways(result, footing.size is None), key=lambda way: _cost(way.result.pad, result.pad)):
        yield trials.fix(*(_in_one_callout(way) if has_bars_in_its_size(footing) else way.changes))


def _cost(pad: Pad, before: Pad) -> tuple[bool, float]:
    """Ranks a fix roughly, in cubic feet of concrete. Better soil takes a soils report, and so comes last.

    Bars and a plate each add a trade's time. Concrete over 2,500 psi may add a special inspection (IBC 1705.3).
    """
    area = math.prod(pad.size.plan) / 12**2
    added = _COST_OF_STEEL * (bool(pad.bars) + bool(pad.base_plate)) + _COST_OF_A_MIX * (pad.concrete > before.concrete)
    return pad.soil > before.soil, area * (pad.size.thickness + _COST_OF_DIGGING * pad.soil_cover) / 12 + added


def _in_one_callout(way: Way) -> Iterator[Change]:
    """Where `size` gives the bars, a new size must keep them, and new bars must replace them there."""
    pad = way.result.pad
    for change in way.changes:
        is_in_the_callout = change.edits[0].path[0] in ("size", "bars")
        yield setting(change.words, size=f"{pad.size.typed} w/ {pad.bars} each way") if is_in_the_callout else change


def _ways(result: FootingResult, is_auto: bool) -> list[Way]:
    found = list(_single_changes(result, is_auto))
    if CheckName.BEARING in result.failing and (plated := _with_a_plate(result, is_auto)):
        if plated.result.ok:
            found.insert(0, plated)
        elif not found:
            more = _single_changes(plated.result, is_auto)
            found = [Way((*plated.changes, *way.changes), way.result) for way in more]
    resized = [way for way in found if way.result.pad.size != result.pad.size and not way.result.is_reinforced]
    if resized and not is_auto:
        found += _thinner_with_bars(resized[-1])
    return found


def _run(result: FootingResult, is_auto: bool) -> Callable[[Pad], FootingResult]:
    return lambda pad: (sizing.choose if is_auto else check)(pad, result.loading)


def _single_changes(result: FootingResult, is_auto: bool) -> Iterator[Way]:
    """The first change of each kind that passes."""
    pad, kinds = result.pad, list[Iterable[Trial]]()
    if result.failing <= _STRENGTH:
        kinds += [_bars(pad)] if not is_auto else []
        kinds.append(
            Trial(setting(f"use {fc} psi concrete", concrete=f"{fc} psi"), replace(pad, concrete=fc))
            for fc in _CONCRETES
            if fc > pad.concrete
        )
    if not is_auto:
        kinds += _sizes(result)
    if CheckName.UPLIFT in result.failing:
        kinds.append(
            Trial(
                setting(f"bury it under {depth} in of soil", soil_cover=f"{depth} in"), replace(pad, soil_cover=depth)
            )
            for depth in _COVERS
            if depth > pad.soil_cover
        )
    if CheckName.SOIL in result.failing:
        kinds.append(_better_soil(result))
    run = _run(result, is_auto)
    for trials in kinds:
        tried = (Way((trial.change,), run(trial.pad)) for trial in trials)
        if way := next((way for way in tried if way.result.ok), None):
            yield way


def _thinner_with_bars(way: Way) -> Iterator[Way]:
    """The thinnest pad with bars on the plan of a thick plain one, if it saves a quarter of the concrete."""
    pad = way.result.pad
    for thickness in (h for h in sizing.THICKNESSES if _THINNEST_WITH_BARS <= h <= 0.75 * pad.size.thickness):
        thinner = _resized(pad, PadSize(*pad.size.plan, thickness))
        for bars in _bars(thinner.pad):
            if (after := check(bars.pad, way.result.loading)).ok:
                yield Way((*way.changes[:-1], thinner.change, bars.change), after)
                return


def _bars(pad: Pad) -> Iterator[Trial]:
    """The least steel first."""
    most = int((min(pad.size.plan) - 2 * COVER.value) / _CLOSEST_BARS) + 1
    layouts = [Bars(count, number) for number in _BAR_NUMBERS for count in range(2, most + 1)]
    for bars in sorted(layouts, key=lambda bars: (bars.each_way * BARS[bars.number].area, bars.each_way)):
        yield Trial(setting(f"reinforce it with {bars} each way", bars=str(bars)), replace(pad, bars=bars))


def _sizes(result: FootingResult) -> Iterator[Iterable[Trial]]:
    """Thicker on the same plan; longer, if it is oblong; and the least square."""
    pad, plan = result.pad, result.pad.size.plan
    yield (_resized(pad, PadSize(*plan, h)) for h in sizing.THICKNESSES if h > pad.size.thickness)
    for plans in ([sizing.longer(plan)] if plan != plan.turned else []) + [sizing.squares(pad)]:
        if found := sizing.smallest(pad, result.loading, plans):
            yield [_resized(pad, found.pad.size)]


def _resized(pad: Pad, size: PadSize) -> Trial:
    return Trial(setting(f"make it {size} in", size=size.typed), replace(pad, size=size))


def _better_soil(result: FootingResult) -> Iterator[Trial]:
    soil = 100 * math.ceil(result.checks[CheckName.SOIL].check.demand.value / 100)
    if soil <= _BEST_LIKELY_SOIL:
        words = f"count on {soil} psf, if a soils report or the building code allows it"
        yield Trial(setting(words, soil=f"{soil} psf"), replace(result.pad, soil=soil))


def _with_a_plate(result: FootingResult, is_auto: bool) -> Way | None:
    """The least square base plate that fixes bearing, whatever else still fails."""
    pad, run = result.pad, _run(result, is_auto)
    widest = _WIDEST_PLATE if is_auto else min(_WIDEST_PLATE, int(min(pad.size.plan)))
    for side in range(math.ceil(max(pad.post)), widest + 1):
        plated = replace(pad, base_plate=Rectangle(side, side))
        if CheckName.BEARING not in (after := run(plated)).failing:
            words = f"stand the post on a steel plate of {plated.base_plate} in"
            return Way((setting(words, base_plate=f"{side}x{side}"),), after)
    return None
