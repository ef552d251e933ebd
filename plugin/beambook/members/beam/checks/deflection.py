"""Deflection: each span and overhang against its own limit, up or down."""

import math
from collections.abc import Iterator, Sequence
from functools import partial, reduce
from operator import add

from beambook.calc.check import Check
from beambook.calc.expression import Given, Step, Term, cos, greater
from beambook.calc.rounding import INCH, Unit, fixed
from beambook.materials.demands import BeamFinding
from beambook.members.beam.checks.cuts import added_by_cuts
from beambook.members.beam.checks.loaded import LoadedBeam
from beambook.members.beam.checks.loading import region_name
from beambook.members.beam.model import Beam
from beambook.sheets.reading.deflection_limits import Limit
from beambook.standards.asce7.combinations import Combination
from beambook.standards.asce7.load_types import LoadType
from beambook.statics.curves import Effect
from beambook.statics.structure import Region

_LEAST_OVERHANG_LIMIT = 0.2
_WHOLE, _FINE = Unit("", 0), Unit("", 2)


def gauge_length(region: Region, angle: Given | None) -> Term:
    """Along the member. An overhang is measured against twice its length."""
    length: Term = Given("L", region.length, INCH)
    length = 2 * length if region.is_overhang else length
    name = "Twice the length along the slope" if region.is_overhang else "Length along the slope"
    return Step("L_s", length / cos(angle), INCH, name) if angle else length


def allowed_deflection(gauge: Term, limit: Limit) -> Step:
    formula = gauge / limit.divisor if limit.divisor else Term(limit.length or 0.0)
    return Step("Δ_allow", formula, INCH, f"Limit, {limit}")


def _span_ratio(gauge: Term, limit: Limit, deflection: Given) -> list[Given]:
    """A figure that just fails is named with a decimal, and rounded down, so that it never reads as the limit."""
    if deflection.value < 1e-6:
        return []
    formula = gauge / deflection
    if limit.divisor and limit.divisor - 0.5 <= formula.value < limit.divisor:
        return [Step("N", formula, _FINE, f"Span over deflection, L/{math.floor(formula.value * 10) / 10:g}")]
    return [Step("N", formula, _WHOLE, f"Span over deflection, L/{formula.value:.0f}")]


def _allowed(region: Region, limit: Limit | None, beam: Beam) -> tuple[Limit, Step] | None:
    """`limit` is that of the spans. A short overhang may sag 0.2 in, unless it has a rule of its own."""
    gauge = gauge_length(region, beam.angle)
    rule = beam.deflection.overhang if region.is_overhang else "strict"
    if isinstance(rule, Limit):
        return rule, allowed_deflection(gauge, rule)
    if limit is None or rule == "none":
        return None
    allowed = allowed_deflection(gauge, limit)
    if rule is None and limit.divisor and allowed.value < _LEAST_OVERHANG_LIMIT:
        allowed = Step(
            allowed.symbol, greater(allowed.formula, _LEAST_OVERHANG_LIMIT), INCH, f"{allowed.name} or 0.2 in"
        )
    return limit, allowed


def _deflection(
    loaded: LoadedBeam, of_spans: Limit | None, combinations: Sequence[Combination], kind: str
) -> list[BeamFinding]:
    findings, limits = [], loaded.beam.deflection
    for index, region in enumerate(loaded.regions):
        if not (rule := _allowed(region, of_spans, loaded.beam)):
            continue
        envelope, (limit, allowed) = loaded.deflections.envelope(Effect.DEFLECTION, index), rule
        gauge = gauge_length(region, loaded.beam.angle)
        sag_only = region.is_overhang and limits.overhang != "strict"
        for combination in combinations:
            peak = envelope.peak(combination.factors, 1) if sag_only else envelope.largest(combination.factors)
            way = "down" if peak.sense > 0 else "up"
            sag = abs(peak.value) / loaded.stiffness
            effect = demand = Given(f"Δ_{kind}", sag, INCH, "Deflection", loaded.section.deflection_clause)
            if added := list(added_by_cuts(loaded, region, combination)):
                effect = Given("Δ_0", sag, INCH, "Deflection with no notch", demand.clause)
                demand = Step(demand.symbol, reduce(add, added, effect), INCH, demand.name)
            check = Check(demand, allowed, loaded.section.stiffness_factors)
            pattern, asides = partial(loaded.deflections.pattern, peak), partial(_span_ratio, gauge, limit, demand)
            findings.append(
                BeamFinding(check, combination, f"{region_name(region)}, {way}", peak.x, effect, pattern, asides)
            )
    return findings


def rising_tips(loaded: LoadedBeam) -> Iterator[str]:
    """A warning for each overhang that rises more than it may sag."""
    limits = loaded.beam.deflection
    cases = ((limits.live, loaded.live_combinations), (limits.total, loaded.total_combinations))
    for index, region in enumerate(loaded.regions):
        if not region.is_overhang or limits.overhang == "strict":
            continue
        envelope = loaded.deflections.envelope(Effect.DEFLECTION, index)
        rises = [
            (-envelope.peak(combination.factors, -1).value / loaded.stiffness, rule[1].value, combination.name)
            for limit, combinations in cases
            if (rule := _allowed(region, limit, loaded.beam))
            for combination in combinations
        ]
        rise, allowed, name = max(rises, key=lambda case: case[0] / case[1], default=(0.0, 1.0, ""))
        if rise > allowed:
            yield (
                f"The {region_name(region)} rises {fixed(rise, 3)} in under {name}, more than the "
                f"{fixed(allowed, 3)} in that it may sag. If that matters, add `overhang: strict` to `deflection`."
            )


def live_deflection(loaded: LoadedBeam) -> list[BeamFinding]:
    return _deflection(loaded, loaded.beam.deflection.live, loaded.live_combinations, "live")


def total_deflection(loaded: LoadedBeam) -> list[BeamFinding]:
    return _deflection(loaded, loaded.beam.deflection.total, loaded.total_combinations, "total")


def camber(loaded: LoadedBeam) -> Step | None:
    """A suggestion, from the span that sags most under dead load."""
    if not loaded.section.is_cambered:
        return None
    envelopes = (
        loaded.deflections.envelope(Effect.DEFLECTION, i) for i, r in enumerate(loaded.regions) if not r.is_overhang
    )
    dead_alone = loaded.placed([Combination("D", ((LoadType.DEAD, 1),))])
    sag = max(envelope.peak(each.factors, 1).value for envelope in envelopes for each in dead_alone) / loaded.stiffness
    dead = Step("Δ_D", Term(sag), INCH, "Dead-load sag, from the solver")
    return Step("c", 1.5 * dead, INCH, "Suggested camber") if sag > 1e-6 else None
