"""The bracing of a beam's edges: how much it needs, and how that is told."""

import math
from bisect import bisect_left
from collections.abc import Iterator, Mapping
from functools import partial

from beambook.calc.rounding import feet, fixed
from beambook.document.blocks import listed
from beambook.materials.demands import AUTO, BRACED, NEGATIVE, POSITIVE, UNBRACED, BeamFinding, Edge
from beambook.materials.section import Requirement
from beambook.members.beam.checks.bearing import point_loads
from beambook.members.beam.checks.bending import moments
from beambook.members.beam.checks.loaded import LoadedBeam
from beambook.sheets.fixes.change import Change, setting_parts
from beambook.standards.asce7.combinations import Combination

EDGES = {POSITIVE: "top", NEGATIVE: "bottom"}
_CLOSEST_BRACES = 12  # in: closer than this, an edge is sheathed


def _failure(loaded: LoadedBeam, sense: int, edge: Edge, other: Edge, only: Combination | None) -> BeamFinding | None:
    """A failing check among those that rest on one edge's bracing, with the `other` edge held as it says."""
    section, most = loaded.section, loaded.beam.auto.max_ratio
    edges = {sense: edge, -sense: other} if section.edges_interact else {sense: edge}
    for moment in moments(loaded, edges, only):
        if (slenderness := section.slenderness(moment)) and not slenderness.ok:
            return moment.finding(slenderness)
        if (finding := section.bending(moment)).ratio > most:
            return finding
    forces = point_loads(loaded, edges) if section.edges_interact else ()
    local = (check(force) for force in forces for check in section.under_loads.values())
    return next((finding for finding in local if finding and finding.ratio > most), None)


def _passes(loaded: LoadedBeam, sense: int, edge: Edge, other: Edge) -> bool:
    return _failure(loaded, sense, edge, other, None) is None


def _widest(loaded: LoadedBeam, sense: int, other: Edge) -> float:
    """It bisects under one failing combination at a time, until none fails."""
    widest = UNBRACED
    if (failure := _failure(loaded, sense, widest, other, None)) and not _passes(loaded, sense, BRACED, other):
        return BRACED
    while failure and widest:
        closer = range(1, math.ceil(min(widest, max(region.length for region in loaded.regions))))
        fails = partial(_failure, loaded, sense, other=other, only=failure.combination)
        widest = float(bisect_left(closer, True, key=lambda inches: fails(float(inches)) is not None))
        failure = _failure(loaded, sense, widest, other, None)
    return widest


def widest_bracing(loaded: LoadedBeam, sense: int) -> float:
    """The widest spacing in whole inches at which one edge passes. If none does, the edge is held throughout.

    Where both edges are `auto` and each bears on the other, the top is settled first.
    """
    other = loaded.bracing_as_given[-sense]
    if other == AUTO:
        other = widest_bracing(loaded, POSITIVE) if sense == NEGATIVE and loaded.section.edges_interact else BRACED
    return _widest(loaded, sense, other)


def lacking(loaded: LoadedBeam, bracing: Mapping[int, Edge]) -> dict[int, float]:
    """The spacing needed by each edge that fails as it is braced, and would pass if it were braced throughout."""
    needed: dict[int, float] = {}
    for sense in EDGES:
        other = BRACED if sense == POSITIVE else needed.get(POSITIVE, bracing[POSITIVE])
        if not _passes(loaded, sense, bracing[sense], other) and _passes(loaded, sense, BRACED, other):
            spacing = _widest(loaded, sense, other)
            needed[sense] = spacing if spacing >= _CLOSEST_BRACES else BRACED
    return needed


def _typed(edge: Edge) -> str:
    if isinstance(edge, tuple):
        return f"[{', '.join(f'{x:.10g} in' for x in edge)}]"
    return edge if isinstance(edge, str) else {BRACED: "braced", UNBRACED: "unbraced"}.get(edge, f"{edge:.10g} in")


def more_bracing(loaded: LoadedBeam, needed: Mapping[int, float]) -> Iterator[Change]:
    edges, words = dict(zip(EDGES, loaded.beam.lateral_support, strict=True)), []
    for sense, spacing in needed.items():
        edges[sense] = spacing
        how = {BRACED: "throughout", UNBRACED: "at the supports alone"}.get(spacing, f"at {spacing:g} in or closer")
        words.append(f"the {EDGES[sense]} edge {how}")
    if words:
        top, bottom = map(_typed, edges.values())
        whole = top if edges[NEGATIVE] == UNBRACED else f"{{top: {top}, bottom: {bottom}}}"
        changed = {EDGES[sense]: _typed(spacing) for sense, spacing in needed.items()}
        yield setting_parts(f"brace {listed(words)}", loaded.beam.keys, "lateral_support", changed, whole)


def bracing_requirements(loaded: LoadedBeam, bracing: Mapping[int, Edge]) -> Iterator[Requirement]:
    if not loaded.section.can_buckle:
        return
    for sense, name in EDGES.items():
        edge = bracing[sense]
        longest = max(
            (loaded.regions[peak.region].length for _, peak in loaded.moments if peak.sense == sense), default=0
        )
        if loaded.section.edges_interact and not _passes(loaded, sense, UNBRACED, bracing[-sense]):
            longest = math.inf  # it may be needed where it is in tension, too
        if isinstance(edge, tuple) and edge and longest:
            places = listed(map(feet, sorted(set(edge))))
            yield Requirement(f"Brace the {name} edge at {places} from the left.", f"brace {name} at {places}")
        elif edge == BRACED and longest:
            yield Requirement(f"Brace the {name} edge along its whole length.", f"{name} braced")
        elif isinstance(edge, float) and edge < longest:
            spacing = f"{fixed(edge, 2)} in"
            yield Requirement(f"Brace the {name} edge at {spacing} o.c. or closer.", f"brace {name} @ {spacing}")
