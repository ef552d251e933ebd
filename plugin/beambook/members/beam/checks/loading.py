"""From a beam's loads to the cases that patterns switch."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from beambook.loads.model import Amount, Load
from beambook.loads.reactions import Range
from beambook.loads.totals import totals_by_type
from beambook.members.beam.checks import ways
from beambook.members.beam.checks.moving import Stop, stops_of
from beambook.members.beam.model import Beam
from beambook.standards.asce7.load_types import LoadType, Patterning
from beambook.statics.structure import Case, Line, Point, Region, regions_of


class Loading(NamedTuple):
    """For each case, `sources` has its place (a span, an overhang or a support) and its linked load's number, or 0."""

    regions: tuple[Region, ...]
    cases: tuple[Case, ...]
    sources: tuple[tuple[str, int], ...]
    present: frozenset[LoadType]
    stops: Sequence[Stop] = ()

    def describe(self, pattern: Sequence[float], kinds: Sequence[LoadType]) -> str:
        """A pattern in words, such as "live on span 1, span 3 only". Empty if every load acts in full."""
        parts = []
        for kind in kinds:
            by_place: dict[str, dict[int, bool]] = {}
            for case, multiple, (place, number) in zip(self.cases, pattern, self.sources, strict=True):
                if ways.type_of(case.group) == kind and case.low != case.high:
                    by_place.setdefault(place, {})[number] = multiple == case.high
            if all(all(high.values()) for high in by_place.values()):
                continue
            places = ", ".join(_partly(place, high) for place, high in by_place.items() if any(high.values()))
            if kind is LoadType.SNOW:
                parts.append(f"full snow on {places}, half elsewhere" if places else "half snow")
            elif kind is LoadType.DEAD:
                parts.append(f"most dead on {places}, least elsewhere" if places else "least dead")
            else:
                parts.append(f"{kind.words} on {places} only" if places else f"least {kind.words}")
        return "; ".join(parts)


def _partly(place: str, high: dict[int, bool]) -> str:
    low = [f"load {number}" if number else "unlinked loads" for number, is_high in high.items() if not is_high]
    return f"{place} [{' and '.join(low)} least]" if low else place


def region_name(region: Region) -> str:
    if region.left is None:
        return "left overhang"
    return "right overhang" if region.right is None else f"span {region.left + 1}"


def is_uniform(load: Load, beam: Beam) -> bool:
    return (load.start, load.end) == (0, beam.length) and all(amount.first == amount.last for amount in load.amounts)


def is_central(load: Load, beam: Beam) -> bool:
    return load.is_point and not load.travel and abs(load.start - beam.length / 2) < 0.01


def _least_share(kind: LoadType, beam: Beam) -> float:
    """The least part of a load that a pattern leaves on a span."""
    match kind.patterning:
        case Patterning.CONSTANT | Patterning.REVERSING:
            return 1.0
        case Patterning.FULL_OR_ABSENT:
            return 0.0
        case Patterning.FULL_OR_HALF_BY_SPAN:
            return 1.0 if beam.is_simple else 0.5
        case Patterning.FULL_OR_ABSENT_BY_SPAN:
            return 1.0 if beam.is_simple else 0.0


def loading_of(beam: Beam, self_weight: float, width: float = 0.0, marks: Iterable[float] = ()) -> Loading:
    """`self_weight` is in lb/in.

    Rows that hang from the beam also load half of its `width`. `marks` are as in `stops_of`.
    """
    regions, stops = regions_of(beam.supports, beam.length), stops_of(beam, marks)
    weight = Load((Amount(LoadType.DEAD, self_weight, self_weight),), 0.0, beam.length)
    groups: dict[tuple[LoadType, int, tuple[str, int], float, float], tuple[list[Point], list[Line]]] = {}
    present = set()
    for number, load in enumerate((weight, *beam.loads, *beam.other_snow)):
        for own_group, amount in (pair for each in with_strip(load, width) for pair in ways.each_way(load, each)):
            if not (amount.first or amount.last or amount.least):
                continue
            present.add(amount.type)
            low, high = _least_share(amount.type, beam) * amount.sure, 1.0
            if number > len(beam.loads):  # partial loading goes with balanced snow alone
                low = high
            if amount.least is not None:  # a linked reaction: a unit load, anywhere in its own range
                low, high = min(amount.least, low * amount.least), max(amount.first, low * amount.first)
                amount = Amount(amount.type, 1.0, 1.0)
            for kind, placed in _at_each_stop(load, number, own_group, stops):
                for index, place, points, lines in _parts(beam, regions, placed, amount):
                    source = (place, number if load.link else 0)
                    group = groups.setdefault((kind, index, source, low, high), ([], []))
                    group[0].extend(points)
                    group[1].extend(lines)
    cases = tuple(Case(kind, i, tuple(p), tuple(w), low, high) for (kind, i, _, low, high), (p, w) in groups.items())
    return Loading(regions, cases, tuple(key[2] for key in groups), frozenset(present), stops)


def with_strip(load: Load, width: float) -> tuple[Amount, ...]:
    """Gives a hung row's amounts, with the floor that it has over a beam of `width`, up to that beam's center."""
    if not load.strip or not width:
        return load.amounts
    by_type = {amount.type: amount for amount in load.amounts}
    for more in (amount.times(width / 2) for amount in load.strip):
        own = by_type.get(more.type, more.times(0))
        most = own.first + more.first
        by_type[more.type] = Amount(more.type, most, most, (own.least or 0.0) + (more.least or 0.0))
    return tuple(by_type.values())


def end_loads(beam: Beam, x: float) -> dict[LoadType, Range]:
    """Gives the range of the line loads at one end of the beam, in lb/in."""
    reaching = (load for load in beam.loads if not load.is_point and x in (load.start, load.end))
    amounts = (each._replace(first=each.last) if x else each for load in reaching for each in load.amounts)
    return totals_by_type(amounts)


def _at_each_stop(load: Load, number: int, kind: LoadType, stops: Sequence[Stop]) -> Iterator[tuple[LoadType, Load]]:
    """Yields the load in each of its places, with the group that it has there."""
    if not load.travel:
        yield kind, load
        return
    for stop in stops:
        for x in dict(stop.places)[number]:
            yield stop.group(kind, load.travel.instead), Load((), x, x)


def _parts(
    beam: Beam, regions: tuple[Region, ...], load: Load, amount: Amount
) -> Iterator[tuple[int, str, list[Point], list[Line]]]:
    """The load, cut at the supports."""
    if load.is_point:
        index = next(i for i, region in enumerate(regions) if load.start <= region.end)
        on_support = load.start in beam.supports
        source = f"support {beam.supports.index(load.start) + 1}" if on_support else region_name(regions[index])
        yield index, source, [Point(load.start, amount.first)], []
        return
    whole = Line(load.start, load.end, amount.first, amount.last)
    left, right = beam.outer_bearings
    for index, region in enumerate(regions):
        if line := whole.within(region.start, region.end):
            # Load that reaches an end support carries on over the outer half of the bearing, into the reaction.
            points = [Point(0.0, line.first * left)] if left and line.start == 0 else []
            points += [Point(beam.length, line.last * right)] if right and line.end == beam.length else []
            yield index, region_name(region), points, [line]
