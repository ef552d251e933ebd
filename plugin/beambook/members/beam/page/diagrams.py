"""The shear, moment and deflection diagrams. Curves are sampled for drawing; labeled peaks are exact."""

from collections.abc import Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from beambook.calc.rounding import FT_LB, INCH, POUND, Unit, figure
from beambook.document import drawing
from beambook.document.drawing import Chart, Label, Pick, Picture, Plot, View, extent, kept_inside, overlap
from beambook.document.svg import elevation_svg
from beambook.members.beam.checks.loaded import LoadedBeam
from beambook.members.beam.model import Beam
from beambook.members.beam.page.elevation import elevation
from beambook.standards.asce7.combinations import Combination
from beambook.statics.curves import Effect
from beambook.statics.envelope import Factors, Peak
from beambook.statics.superposition import Analysis

_SAMPLES = 40
_HEIGHT = 112
_HEADROOM = 0.26
_NEAR_AXIS = 0.06  # of the width: on a phone, a label centered there would run into the scale


class _Source(NamedTuple):
    """One effect; `scale` takes the solver's figure to the plotted one."""

    title: str
    unit: Unit
    color: str
    effect: Effect
    analysis: Analysis
    scale: float
    combinations: Sequence[Combination]

    def peaks(self, combinations: Sequence[Combination]) -> list[Peak]:
        """The highest and lowest point of each region."""
        envelopes = [self.analysis.envelope(self.effect, index) for index in range(len(self.analysis.regions))]
        return [
            max([envelope.peak(c.factors, sense) for c in combinations], key=lambda peak: peak.sense * peak.value)
            for envelope in envelopes
            for sense in (1, -1)
        ]


def _axis(beam: Beam) -> tuple[float, float]:
    """Its ends, in feet."""
    margin = max(0.025 * beam.length, *beam.outer_bearings)
    return -margin / 12, (beam.length + margin) / 12


def picture(beam: Beam) -> Picture:
    axis = _axis(beam)
    return Picture(elevation_svg(elevation(beam, *axis), *axis), "The beam, its supports and its unfactored loads")


def chart(loaded: LoadedBeam) -> Chart:
    beam, strength = loaded.beam, loaded.combinations
    left, right = _axis(beam)
    service = (*loaded.total_combinations, *loaded.live_combinations)
    sources = (
        _Source("Shear", POUND._replace(decimals=0), drawing.SHEAR, Effect.SHEAR, loaded.forces, 1, strength),
        _Source("Moment", FT_LB, drawing.MOMENT, Effect.MOMENT, loaded.forces, 1 / 12, strength),
        _Source(
            "Deflection",
            INCH,
            drawing.DEFLECTION,
            Effect.DEFLECTION,
            loaded.deflections,
            -1 / loaded.stiffness,
            service,
        ),
    )
    peaks = [source.peaks(source.combinations) for source in sources]
    places, xs = _places(loaded.forces, [peak for found in peaks for peak in found])
    plots = [
        _plot(source, places, len(xs), _view(source, found, left, right))
        for source, found in zip(sources, peaks, strict=True)
    ]
    picks = [
        Pick(
            f"{c.name} ({c.where})" if c.where else c.name,
            dict[str, float](c.factors),
            [_view(source, source.peaks([c]), left, right) for source in sources],
        )
        for c in (strength if len(strength) > 1 and not loaded.loading.stops else ())
    ]
    busy = len(loaded.regions) > 2 or len(beam.loads) > 2
    return Chart(left, right, xs, elevation(beam, left, right), plots, picks, busy)


def _places(analysis: Analysis, peaks: list[Peak]) -> tuple[list[list[tuple[int, float]]], list[float]]:
    """Where to sample each region, and those places in feet. A segment has both its ends, so jumps are vertical."""
    length = analysis.regions[-1].end
    samples = max(_SAMPLES, 18 * len(analysis.regions))
    places, xs = [], []
    for region, stations in enumerate(analysis.stations):
        here = []
        for segment, (start, end) in enumerate(pairwise(stations)):
            count = max(1, round(samples * (end - start) / length))
            exact = {round(peak.t, 6) for peak in peaks if (peak.region, peak.segment) == (region, segment)}
            for t in sorted({i / count for i in range(count + 1)} | exact):
                here.append((segment, t))
                xs.append((start + t * (end - start)) / 12)
        places.append(here)
    return places, xs


def _plot(source: _Source, places: list[list[tuple[int, float]]], count: int, view: View) -> Plot:
    by_type: dict[str, tuple[list[float], list[float]]] = {}
    for group in dict.fromkeys(case.group for case in source.analysis.cases):
        lows, highs = by_type[group] = ([], [])
        for region, here in enumerate(places):
            low, high = source.analysis.envelope(source.effect, region).sample(here, group)
            lows += [source.scale * value for value in (low if source.scale > 0 else high)]
            highs += [source.scale * value for value in (high if source.scale > 0 else low)]

    @cache  # combinations begin alike
    def combined(factors: Factors, side: int) -> list[float]:
        if not factors:
            return [0.0] * count
        total: list[float] = combined(factors[:-1], side)
        group, factor = factors[-1]
        if group not in by_type:
            return total
        return [sum_ + factor * value for sum_, value in zip(total, by_type[group][side], strict=True)]

    lower = list(map(min, zip(*(combined(c.factors, 0) for c in source.combinations), strict=True)))
    upper = list(map(max, zip(*(combined(c.factors, 1) for c in source.combinations), strict=True)))
    picked = {} if any(combination.of for combination in source.combinations) else by_type
    return Plot(source.title, source.unit.text, source.color, _HEIGHT, lower, upper, view, picked)


def _view(source: _Source, peaks: list[Peak], left: float, right: float) -> View:
    """Label the peaks, largest first, leaving out the slight ones and any that would touch another."""
    values = [0.0, *(source.scale * peak.value for peak in peaks)]
    spread = max(values) - min(values) or 1.0
    labels: list[Label] = []
    for peak in sorted(peaks, key=lambda peak: -abs(peak.value)):
        y = source.scale * peak.value
        if peak.sense * peak.value > 0 and abs(y) > 0.02 * spread:
            label = kept_inside(Label(peak.x / 12, y, figure(y, source.unit), y > 0), left, right)
            if label.x - left < _NEAR_AXIS * (right - left):
                label = label._replace(side="left")
            room = extent(label, left, right)
            if not any(other.above == label.above and overlap(room, extent(other, left, right)) for other in labels):
                labels.append(label)
    return View(labels, min(values) - _HEADROOM * spread, max(values) + _HEADROOM * spread)
