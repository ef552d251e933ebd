"""Wind on the components and cladding of an enclosed low building: ASCE 7, chapter 30, part 1.

Lengths are in feet. Pressures are in psf at strength level, positive toward the surface.
"""

import math
from collections.abc import Mapping
from typing import NamedTuple

from beambook.calc.expression import Given, Step, Term, greater, lesser
from beambook.calc.rounding import FOOT, FT2, NONE, PSF
from beambook.standards.asce7.edition import Asce7, interpolated

STEEPEST = 45
LEAST_PRESSURE = 16


class _Curve(NamedTuple):
    """A line of a chart: from one coefficient to another, straight in the logarithm of the area."""

    first: float
    last: float
    smallest: float = 10
    largest: float = 100

    def at(self, area: float) -> float:
        return interpolated(math.log(area), (math.log(self.smallest), math.log(self.largest)), (self.first, self.last))


class Coefficients(NamedTuple):
    """GC_p at one effective area: toward the surface in every zone, and away from it by zone."""

    inward: float
    outward: Mapping[str, float]
    figure: str


_Chart = tuple[_Curve, dict[str, _Curve]]
"""The inward line, and the outward lines. Zones that share a line are named together, with spaces between."""
_C = _Curve
_WALLS: _Chart = _C(1.0, 0.7, 10, 500), {"4": _C(-1.1, -0.8, 10, 500), "5": _C(-1.4, -0.8, 10, 500)}
_FLAT: _Chart = (
    _C(0.3, 0.2),
    {
        "1'": _C(-0.9, -0.4, 100, 1000),
        "1": _C(-1.7, -1.0, 10, 500),
        "2": _C(-2.3, -1.4, 10, 500),
        "3": _C(-3.2, -1.4, 10, 500),
    },
)
_ROOFS_2010: dict[int, _Chart] = {
    7: (_C(0.3, 0.2), {"1": _C(-1.0, -0.9), "2": _C(-1.8, -1.1), "3": _C(-2.8, -1.1)}),
    27: (_C(0.5, 0.3), {"1": _C(-0.9, -0.8), "2": _C(-1.7, -1.2), "3": _C(-2.6, -2.0)}),
    45: (_C(0.9, 0.8), {"1": _C(-1.0, -0.8), "2 3": _C(-1.2, -1.0)}),
}
_GABLES_2016: dict[int, _Chart] = {
    20: (
        _C(0.7, 0.3, 2),
        {"1 2e": _C(-2.0, -0.5, 20), "2n 2r 3e": _C(-3.0, -1.0, 10, 250), "3r": _C(-3.6, -1.8)},
    ),
    27: (
        _C(0.7, 0.3, 2),
        {"1 2e": _C(-1.5, -0.8, 20, 300), "2n 2r 3e": _C(-2.5, -1.2, 10, 150), "3r": _C(-3.6, -1.8, 4, 50)},
    ),
    45: (
        _C(0.9, 0.5),
        {"1 2e 2r": _C(-1.8, -0.8), "2n 3r": _C(-2.0, -1.0, 10, 200), "3e": _C(-3.2, -1.0, 2, 300)},
    ),
}
_GABLES_2022: dict[int, _Chart] = {
    20: (
        _C(0.6, 0.3, 10, 200),
        {"1": _C(-2.0, -0.5, 10, 300), "2": _C(-2.7, -1.0, 10, 200), "3": _C(-3.6, -1.8)},
    ),
    27: (_C(0.6, 0.3, 10, 200), {"1": _C(-1.5, -0.8, 10, 200), "2": _C(-2.5, -1.2), "3": _C(-3.0, -1.4)}),
    45: (
        _C(0.9, 0.5, 10, 200),
        {"1": _C(-1.8, -0.8), "2": _C(-2.0, -1.0, 10, 200), "3": _C(-2.5, -1.0, 10, 200)},
    ),
}
_ON_HIPS = _C(0.7, 0.3)
_SQUAT_HIP_2016: _Chart = (
    _ON_HIPS,
    {"1": _C(-1.3, -1.0, 20), "2e 3": _C(-1.8, -1.1, 10, 200), "2r": _C(-2.4, -1.3, 10, 200)},
)
_TALL_HIP_2016: _Chart = (
    _ON_HIPS,
    {"1": _C(-1.8, -1.0, 20), "2e 3": _C(-2.6, -1.4, 10, 200), "2r": _C(-2.4, -1.3, 10, 200)},
)
_HIP_TO_27_2016: _Chart = _ON_HIPS, {"1": _C(-1.4, -0.8), "2e 2r 3": _C(-2.0, -1.0, 10, 200)}
_HIPS_2022: dict[int, _Chart] = {
    20: (_ON_HIPS, {"1": _C(-1.8, -0.8, 10, 200), "2": _C(-2.4, -1.3, 10, 200), "3": _C(-2.6, -1.4, 10, 200)}),
    27: (_ON_HIPS, {"1": _C(-1.4, -0.8), "2 3": _C(-2.0, -1.0)}),
    45: (_ON_HIPS, {"1": _C(-1.5, -0.7), "2": _C(-1.8, -0.8), "3": _C(-2.4, -1.0)}),
}


def _steep_hip_2016(angle: float) -> _Chart:
    return _C(0.9, 0.3, 3), {
        "1": _C(-0.6175 - 0.02 * angle, -0.095 - 0.0135 * angle, 10, 200),
        "2e": _C(0.2 - 0.067 * angle, -0.8, 3, 280 - 5 * angle),
        "2r": _C(1 - 0.082 * angle, -1.0, 7),
        "3": _C(1.25 - 0.108 * angle, -1.0, 9 - 0.135 * angle, 50),
    }


def _read(chart: _Chart, area: float, figure: str, scale: float = 1) -> Coefficients:
    inward, lines = chart
    outward = {zone: scale * line.at(area) for zones, line in lines.items() for zone in zones.split()}
    return Coefficients(scale * inward.at(area), dict(sorted(outward.items())), figure)


def _blend(x: float, xs: tuple[float, float], first: Coefficients, second: Coefficients) -> Coefficients:
    outward = {zone: interpolated(x, xs, (value, second.outward[zone])) for zone, value in first.outward.items()}
    return first._replace(outward=outward)


def _row(charts: Mapping[int, _Chart], angle: float) -> _Chart:
    return next(chart for steepest, chart in charts.items() if angle <= steepest)


def effective_area(span: Term, width: Term) -> Step:
    """It sets the coefficient only. The load still goes by the tributary width."""
    return Step("A", span * greater(width, span / 3), FT2, "Effective wind area", "26.2")


def edge_width(least_side: Term, height: Term) -> Step:
    formula = greater(greater(lesser(0.1 * least_side, 0.4 * height), 0.04 * least_side), 3)
    return Step("a", formula, FOOT, "Width of the edge zones", "Chapter 30")


def on_walls(edition: Asce7, area: float, roof_angle: float) -> Coefficients:
    """Zone 5 is within the edge width of a corner. Under a roof of 10 degrees or less, all are reduced by a tenth."""
    figure = edition.pick("Fig. 30.4-1", "Fig. 30.3-1", "Fig. 30.3-1")
    return _read(_WALLS, area, figure, 0.9 if roof_angle <= 10 else 1)


def on_roof(edition: Asce7, area: float, angle: float, is_hip: bool, height_ratio: float) -> Coefficients:
    """For a flat, gable or hip roof. `height_ratio` is the mean roof height over the plan's least side."""
    angle = round(angle, 6)
    if angle > STEEPEST:
        raise ValueError("the charts stop at 45 degrees")
    figure = edition.pick("Fig. 30.4-2", "Fig. 30.3-2", "Fig. 30.3-2")
    if edition is Asce7.E10:
        found = _read(_row(_ROOFS_2010, angle), area, figure)
        has_no_corners = is_hip and 7 < angle <= 25
        return found._replace(outward={**found.outward, "3": found.outward["2"]}) if has_no_corners else found
    if angle <= 7:
        return _read(_FLAT, area, figure)
    if not is_hip:
        return _read(_row(_GABLES_2016 if edition is Asce7.E16 else _GABLES_2022, angle), area, figure)
    if edition is Asce7.E22:
        if angle <= 27:
            return _read(_row(_HIPS_2022, angle), area, figure)
        return _blend(angle, (27, 45), _read(_HIPS_2022[27], area, figure), _read(_HIPS_2022[45], area, figure))
    if angle <= 20:
        squat, tall = (_read(chart, area, figure) for chart in (_SQUAT_HIP_2016, _TALL_HIP_2016))
        return _blend(height_ratio, (0.5, 0.8), squat, tall)
    return _read(_HIP_TO_27_2016 if angle <= 27 else _steep_hip_2016(angle), area, figure)


def on_overhang(edition: Asce7, roof: Term, wall_inward: float) -> Step:
    """Both faces together. Before ASCE 7-22, the roof's coefficient less 1.1 bounds the charts of overhangs."""
    under = Given("GC_p,under", wall_inward if edition is Asce7.E22 else 1.1)
    return Step("GC_p,oh", roof - under, NONE, "On an overhang", edition.pick("30.10", "30.9", "30.7"))


def design_pressure(edition: Asce7, qh: Term, external: Term, internal: Term) -> Step:
    """With the internal pressure that adds to it, and at least 16 psf either way."""
    clause = edition.pick("Eq. 30.4-1", "Eq. 30.3-1", "Eq. 30.3-1") + ", 30.2.2"
    if external.value > 0:
        return Step("p_in", greater(qh * (external + internal), LEAST_PRESSURE), PSF, "Toward the surface", clause)
    return Step("p_out", lesser(qh * (external - internal), -LEAST_PRESSURE), PSF, "Away from the surface", clause)
