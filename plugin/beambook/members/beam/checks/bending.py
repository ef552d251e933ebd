"""Bending and slenderness: positive and negative moment apart, in each stretch between braces."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

from beambook.calc.expression import Given
from beambook.calc.rounding import IN_LB
from beambook.materials.demands import BRACED, POSITIVE, BeamFinding, Edge, Moment
from beambook.members.beam.checks.loaded import LoadedBeam
from beambook.members.beam.checks.loading import region_name
from beambook.standards.asce7.combinations import Combination
from beambook.statics.curves import Effect
from beambook.statics.envelope import Peak

Edges = Mapping[int, Edge]
"""How the edges that are to be checked are held, by the sense of moment that compresses each."""


def bending(loaded: LoadedBeam, found: Sequence[Moment]) -> list[BeamFinding]:
    return [loaded.section.bending(moment) for moment in found or [_no_moment(loaded)]]


def slenderness(loaded: LoadedBeam, found: Sequence[Moment]) -> list[BeamFinding]:
    """Only an edge that some combination puts in compression is limited. Any such combination stands for all."""
    stretches: dict[tuple[int, int, float], Moment] = {}
    for moment in found:
        stretches.setdefault((moment.peak.region, moment.peak.sense, moment.unbraced), moment)
    checks = ((moment, loaded.section.slenderness(moment)) for moment in stretches.values())
    return [moment.finding(check)._replace(effect=check.demand) for moment, check in checks if check]


def moments(loaded: LoadedBeam, edges: Edges, only: Combination | None = None) -> Iterator[Moment]:
    """Under every combination, or `only` one."""
    bracing = {**loaded.bracing_as_given, **edges}
    for combination, peak in loaded.moments:
        edge, region = edges.get(peak.sense), loaded.regions[peak.region]
        if only and combination is not only:
            continue
        if isinstance(edge, float) and edge < region.length:
            yield moment_of(loaded, combination, peak, edge, None, bracing)
        elif isinstance(edge, float):
            yield moment_of(loaded, combination, peak, region.length, (region.start, region.end), bracing)
        elif isinstance(edge, tuple):
            envelope = loaded.forces.envelope(Effect.MOMENT, peak.region)
            braces = sorted({x for x in edge if region.start + 0.01 < x < region.end - 0.01})
            for start, end in pairwise([region.start, *braces, region.end]):
                inside = envelope.peak(combination.factors, peak.sense, start, end)
                if inside.sense * inside.value > loaded.noise * loaded.beam.length:
                    yield moment_of(loaded, combination, inside, end - start, (start, end), bracing)


def moment_of(
    loaded: LoadedBeam,
    combination: Combination,
    peak: Peak,
    unbraced: float,
    ends: tuple[float, float] | None,
    bracing: Edges,
) -> Moment:
    """`unbraced` is on plan."""
    given = Given("M", peak.value, IN_LB, "Moment")
    place = f"{region_name(loaded.regions[peak.region])}, {'positive' if peak.sense == POSITIVE else 'negative'} moment"
    acting, shape = loaded.acting[combination], loaded.load_shape(unbraced)
    along = loaded.beam.pitch.slope_factor
    return Moment(given, peak, combination, acting, place, along * unbraced, ends, shape, bracing, loaded.forces, along)


def _no_moment(loaded: LoadedBeam) -> Moment:
    """A beam that nothing bends still shows its capacity."""
    peak = Peak(0.0, loaded.beam.supports[0], Effect.MOMENT, POSITIVE, int(loaded.regions[0].is_overhang), 0, 0.0)
    return moment_of(loaded, loaded.combinations[0], peak, BRACED, None, loaded.bracing_as_given)
