"""Wind on an enclosed building as a whole: ASCE 7, chapter 26 and the directional procedure of chapter 27.

Lengths are in feet and speeds in mph. Pressures are in psf at strength level, positive toward the surface.
"""

import math
from enum import StrEnum
from typing import NamedTuple

from beambook.calc.expression import Given, Step, Term, greater
from beambook.calc.rounding import FOOT, NONE, PSF, Unit
from beambook.standards.asce7.edition import Asce7, interpolated

MPH = Unit("mph", 0)
WINDWARD_WALL = Given("C_p,w", 0.8, NONE, "Windward wall")
SIDE_WALL = Given("C_p,s", -0.7, NONE, "Side walls")
LEAST_ON_WALLS = Given("p_min", 16, PSF, "Minimum on walls", "27.1.5")
LEAST_ON_ROOF = Given("p_min,r", 8, PSF, "Minimum on the roof's area in elevation", "27.1.5")
FLATTEST_SLOPE = 10
"""In degrees. A flatter roof takes its pressures by distance from the windward edge."""
LEAST_SUCTION = -0.18
"""The second case of a roof that takes its pressures by distance."""
_E = Given("e", math.e, Unit("", 4))
_ANGLES = (10, 15, 20, 25, 30, 35, 45, 60)
_HEIGHT_RATIOS = (0.25, 0.5, 1.0)
_WINDWARD_LOW = (
    (-0.7, -0.5, -0.3, -0.2, -0.2, 0, 0, 0),
    (-0.9, -0.7, -0.4, -0.3, -0.2, -0.2, 0, 0),
    (-1.3, -1.0, -0.7, -0.5, -0.3, -0.2, 0, 0),
)
_WINDWARD_HIGH = (
    (-0.18, 0, 0.2, 0.3, 0.3, 0.4, 0.4, 0.6),
    (-0.18, -0.18, 0, 0.2, 0.2, 0.3, 0.4, 0.6),
    (-0.18, -0.18, -0.18, 0, 0.2, 0.2, 0.3, 0.6),
)
_LEEWARD = ((-0.3, -0.5, -0.6), (-0.5, -0.5, -0.6), (-0.7, -0.6, -0.6))
_BANDS = ((-0.9, -1.3), (-0.9, -0.7), (-0.5, -0.7), (-0.3, -0.7))


class Exposure(StrEnum):
    B = "B"
    C = "C"
    D = "D"


_TERRAIN = {Exposure.B: (7.0, 1200), Exposure.C: (9.5, 900), Exposure.D: (11.5, 700)}
_TERRAIN_2022 = {Exposure.B: (7.5, 3280), Exposure.C: (9.8, 2460), Exposure.D: (11.5, 1935)}


class SlopeCoefficients(NamedTuple):
    """The windward slope has two cases, `low` and `high`."""

    low: Given
    high: Given
    leeward: Given


def figure_of(edition: Asce7) -> str:
    """The figure that has the external pressure coefficients."""
    return edition.pick("Fig. 27.4-1", "Fig. 27.3-1", "Fig. 27.3-1")


def directionality_factor() -> Given:
    return Given("K_d", 0.85, NONE, "Directionality factor", "Table 26.6-1")


def gust_factor(edition: Asce7) -> Given:
    return Given("G", 0.85, NONE, "Gust effect factor of a rigid building", edition.pick("26.9.1", *["26.11.1"] * 2))


def internal_coefficient(edition: Asce7) -> Given:
    """It acts with either sign."""
    table = edition.pick("Table 26.11-1", "Table 26.13-1", "Table 26.13-1")
    return Given("GC_pi", 0.18, NONE, "Internal pressure coefficient, enclosed", table)


def elevation_factor(edition: Asce7, elevation: Term) -> Step | None:
    """ASCE 7-10 has none."""
    if edition is Asce7.E10:
        return None
    return Step("K_e", _E ** (-0.0000362 * elevation), NONE, "Ground elevation factor", "Table 26.9-1")


def exposure_coefficient(edition: Asce7, exposure: Exposure, height: Term, at: str, is_cladding: bool = False) -> Step:
    """`at` is the subscript: h for the roof, or z. In exposure B, ASCE 7-10 takes cladding at 30 ft or more."""
    alpha, gradient = (_TERRAIN_2022 if edition is Asce7.E22 else _TERRAIN)[exposure]
    lowest = 30 if is_cladding and edition is Asce7.E10 and exposure is Exposure.B else 15
    power = 2 / Given("α", alpha)
    formula = edition.pick(2.01, 2.01, 2.41) * (greater(height, lowest) / Given("z_g", gradient, FOOT)) ** power
    table = edition.pick("Table 30.3-1" if is_cladding else "Table 27.3-1", "Table 26.10-1", "Table 26.10-1")
    return Step(f"K_{at}", formula, NONE, f"Coefficient of exposure {exposure}", table)


def velocity_pressure(edition: Asce7, kz: Term, kzt: Term, ke: Term | None, speed: Term, at: str) -> Step:
    """It includes K_d in every edition. ASCE 7-22 moves that factor to the pressures, with the same results."""
    factors = 0.00256 * kz * kzt * directionality_factor()
    formula = (factors * ke if ke else factors) * speed**2
    return Step(f"q_{at}", formula, PSF, "Velocity pressure", edition.pick("Eq. 27.3-1", *["Eq. 26.10-1"] * 2))


def leeward_wall(edition: Asce7, along: float, across: float) -> Given:
    """`along` and `across` are the plan's sides, along the wind and across it."""
    value = interpolated(along / across, (1, 2, 4), (-0.5, -0.3, -0.2))
    return Given("C_p,l", value, NONE, f"Leeward wall, L/B = {along / across:.2f}", figure_of(edition))


def _between_like_signs(ratio: float, by_row: list[float]) -> float:
    """Where the two rows on either side differ in sign, the negative one counts as zero."""
    first = 0 if ratio <= _HEIGHT_RATIOS[1] else 1
    ratios, values = list(_HEIGHT_RATIOS)[first : first + 2], by_row[first : first + 2]
    if ratios[0] < ratio < ratios[1] and values[0] * values[1] < 0:
        values = [max(value, 0) for value in values]
    return interpolated(ratio, ratios, values)


def roof_slopes(edition: Asce7, angle: float, height_ratio: float) -> SlopeCoefficients:
    """For wind across the ridge. `height_ratio` is h/L."""
    if angle < FLATTEST_SLOPE:
        raise ValueError("a roof this flat takes its pressures by distance from the edge")
    low, high = (
        _between_like_signs(height_ratio, [interpolated(angle, _ANGLES, row) for row in rows])
        for rows in (_WINDWARD_LOW, _WINDWARD_HIGH)
    )
    leeward = interpolated(height_ratio, _HEIGHT_RATIOS, [interpolated(angle, _ANGLES[:3], row) for row in _LEEWARD])
    figure, where = figure_of(edition), f"h/L = {height_ratio:.2f}"
    return SlopeCoefficients(
        Given("C_p,rw", low, NONE, f"Windward slope, the lower case, {where}", figure),
        Given("C_p,rw", high, NONE, f"Windward slope, the higher case, {where}", figure),
        Given("C_p,rl", leeward, NONE, f"Leeward slope, {where}", figure),
    )


def roof_bands(edition: Asce7, height_ratio: float) -> list[Given]:
    """For a flat roof, or wind along the ridge: from the windward edge to h/2, to h, to 2h, and beyond."""
    names = ("Roof, to h/2 from the edge", "Roof, h/2 to h", "Roof, h to 2h", "Roof, beyond 2h")
    return [
        Given("C_p", interpolated(height_ratio, (0.5, 1), band), NONE, name, figure_of(edition))
        for name, band in zip(names, _BANDS, strict=True)
    ]


def surface_pressure(edition: Asce7, q: Term, coefficient: Term, qh: Term, internal: Term) -> Step:
    """`internal` has its sign."""
    formula = q * gust_factor(edition) * coefficient - qh * internal
    return Step("p", formula, PSF, "Design pressure", edition.pick("Eq. 27.4-1", "Eq. 27.3-1", "Eq. 27.3-1"))


def net_wall_pressure(edition: Asce7, qz: Term, qh: Term, leeward: Term) -> Step:
    """The windward and leeward walls together. The internal pressure cancels."""
    formula = gust_factor(edition) * (qz * WINDWARD_WALL - qh * leeward)
    return Step("p_w", formula, PSF, "Both walls together", edition.pick("Eq. 27.4-1", "Eq. 27.3-1", "Eq. 27.3-1"))


def net_roof_pressure(edition: Asce7, qh: Term, slopes: SlopeCoefficients) -> Step:
    """On the roof's area in elevation. The roof never reduces the shear."""
    formula = greater(gust_factor(edition) * qh * (slopes.high - slopes.leeward), 0)
    return Step("p_r", formula, PSF, "Both slopes together", figure_of(edition))


def torsional_moment(edition: Asce7, shear: Term, across: Term) -> Step:
    """Case 2, in ft-lb: three quarters of the shear, at 15% of the width from the center."""
    figure = edition.pick("Fig. 27.4-8", "Fig. 27.3-8", "Fig. 27.3-8")
    return Step("M_T", 0.75 * shear * 0.15 * across, Unit("ft-lb", 0), "Torsion of case 2", figure)
