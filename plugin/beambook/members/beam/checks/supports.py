"""What a beam passes on at each support."""

from collections.abc import Collection, Mapping

from beambook.loads.model import BALANCED, LEEWARD, WINDWARD, is_close
from beambook.loads.reactions import Range, RidgeSnow, Support
from beambook.members.beam.checks import ways
from beambook.members.beam.checks.loaded import LoadedBeam
from beambook.members.beam.checks.loading import end_loads
from beambook.members.beam.model import Beam
from beambook.standards.asce7.combinations import Combination
from beambook.standards.asce7.load_types import LoadType
from beambook.statics.superposition import Spread


def support_of(loaded: LoadedBeam, index: int, bearing_ratio: float) -> Support:
    beam, spread, seat = loaded.beam, loaded.forces.reactions[index], loaded.beam.seats[index]
    footprint = loaded.section.width.value, seat.length
    most = _clean(loaded, max(spread.extreme(combination.factors, 1) for combination in loaded.combinations))
    wide = {
        number: load.link.spacing or 0.0
        for number, load in enumerate(beam.loads, 1)
        if load.link and load.link.is_wide and load.link.across and is_close(beam.spacing)
    }
    others = {0, *range(1, len(beam.loads) + 1)} - wide.keys()
    return Support(
        _clean(loaded, min(spread.extreme(combination.factors, -1) for combination in loaded.combinations)),
        most,
        _by_type(loaded, spread),
        footprint,
        bool(seat.hanger),
        underside=most / (footprint[0] * footprint[1] * bearing_ratio) if bearing_ratio and most > 0 else None,
        strip=end_loads(beam, beam.supports[index]) if seat.hanger else {},
        concentrated=tuple((spacing, _from_loads(loaded, index, {number})) for number, spacing in wide.items()),
        spread=_from_loads(loaded, index, others) if wide else None,
        has_overstrength=any(load.has_overstrength for load in beam.loads),
        ridge_snow=_ridge_snow(beam, spread) if index == len(beam.supports) - 1 and not wide else None,
    )


def _ridge_snow(beam: Beam, spread: Spread) -> RidgeSnow | None:
    if not any(load.way == LEEWARD for load in beam.other_snow) or any(load.travel for load in beam.loads):
        return None
    groups = (ways.group_of(LoadType.SNOW, way) for way in (BALANCED, LEEWARD, WINDWARD))
    return RidgeSnow(*(spread.extreme(((LoadType.SNOW, 1.0), (group, 1.0)), 1) for group in groups))


def _clean(loaded: LoadedBeam, force: float) -> float:
    return force if abs(force) > loaded.noise else 0.0


def _by_type(loaded: LoadedBeam, spread: Spread) -> dict[LoadType, Range]:
    """Gives each type's range over all patterns, and over all the places of the loads that move."""
    found: dict[LoadType, Range] = {}
    for kind in (kind for kind in LoadType if kind in loaded.loading.present):
        ways = loaded.placed([Combination("", ((kind, 1.0),))])
        least = min(spread.extreme(way.factors, -1) for way in ways)
        most = max(spread.extreme(way.factors, 1) for way in ways)
        found[kind] = Range(_clean(loaded, least), _clean(loaded, most))
    return found


def _from_loads(loaded: LoadedBeam, index: int, numbers: Collection[int]) -> Mapping[LoadType, Range]:
    """Gives the part of a reaction that comes from some linked loads, by their numbers. 0 stands for all other load."""
    each = zip(loaded.loading.sources, loaded.forces.solutions, strict=True)
    reactions = [solution.reactions[index] if number in numbers else 0.0 for (_, number), solution in each]
    return _by_type(loaded, Spread(loaded.loading.cases, reactions))
