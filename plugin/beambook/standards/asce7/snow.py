"""Snow: ASCE 7, chapter 7, for Risk Category II. Lengths are in feet, and loads in psf on plan.

ASCE 7-22 gives the ground snow at strength level, so every load that follows from it is at that level too.
"""

from typing import NamedTuple

from beambook.calc.expression import Given, Step, Term, greater, lesser, sqrt
from beambook.calc.rounding import FOOT, NONE, PCF, PSF
from beambook.standards.asce7.edition import Asce7, interpolated

IMPORTANCE = Given("I_s", 1.0, NONE, "Importance factor, Risk Category II", "Table 1.5-2")
SLIDING_WIDTH = Given("w", 15, FOOT, "Width that sliding snow covers", "7.9")
WIDEST_SIMPLE_ROOF = 20
"""From eave to ridge. Simple rafters up to this take the ground snow as their unbalanced load."""
_GROUND_SNOWS = (10, 20, 30, 40, 50, 60, 70)
_THERMAL_FACTORS = {
    20: (1.20, 1.11, 1.05, 1.01, 1.00, 1.00, 1.00),
    30: (1.20, 1.17, 1.14, 1.13, 1.12, 1.11, 1.10),
    40: (1.20, 1.19, 1.17, 1.16, 1.16, 1.15, 1.15),
    50: (1.20, 1.20, 1.19, 1.19, 1.19, 1.18, 1.18),
}


class Surcharge(NamedTuple):
    """Snow on top of the balanced load: `peak` psf at its start, over `width` feet."""

    peak: Step
    width: Given


def thermal_factor(r_value: float, ground: float) -> Given:
    """For a heated building with an unventilated roof, in ASCE 7-22."""
    by_row = [interpolated(ground, _GROUND_SNOWS, row) for row in _THERMAL_FACTORS.values()]
    factor = 1.2 if r_value > max(_THERMAL_FACTORS) else interpolated(r_value, list(_THERMAL_FACTORS), by_row)
    return Given("C_t", factor, NONE, f"Thermal factor of an unventilated R-{r_value:g} roof", "Table 7.3-3")


def flat_roof_load(edition: Asce7, exposure: Term, thermal: Term, ground: Term) -> Step:
    factors = 0.7 * exposure * thermal
    formula = factors * ground if edition is Asce7.E22 else factors * IMPORTANCE * ground
    return Step("p_f", formula, PSF, "Flat roof snow load", "Eq. 7.3-1")


def slope_factor(edition: Asce7, angle: Term, thermal: float, is_slippery: bool) -> Step:
    """It is 1 up to an angle that depends on the roof's warmth and surface, and falls to 0 at 70 degrees."""
    if edition is Asce7.E22:
        knees = (30, 30) if thermal <= 1.1 else (37.5, 10) if thermal < 1.2 else (45, 15)
    else:
        knees = (30, 5) if thermal <= 1 else (37.5, 10) if thermal <= 1.1 else (45, 15)
    knee = knees[is_slippery]
    formula = Term(1) if angle.value <= knee else Term(0) if angle.value >= 70 else 1 - (angle - knee) / (70 - knee)
    name = f"Slope factor{' of a slippery roof' * is_slippery}, 1 up to {knee:g}°"
    return Step("C_s", formula, NONE, name, edition.pick("Fig. 7-2", "Fig. 7.4-1", "Fig. 7.4-1"))


def sloped_roof_load(factor: Term, flat: Term) -> Step:
    return Step("p_s", factor * flat, PSF, "Balanced snow load", "Eq. 7.4-1")


def minimum_load(edition: Asce7, ground: Term, angle: float) -> Step | None:
    """A case of its own, for a roof under 15 degrees."""
    if angle >= 15:
        return None
    formula = lesser(ground, edition.pick(20, 20, 30))
    return Step("p_m", formula, PSF, "Minimum for a low slope", edition.pick("7.3.4", "7.3.4", "7.3.3"))


def with_rain_on_snow(edition: Asce7, balanced: Term, ground: float, angle: float, eave_to_ridge: float) -> Step | None:
    """A case of its own, for a nearly flat roof where the ground snow is light."""
    if not 0 < ground <= edition.pick(20, 20, 30) or angle >= eave_to_ridge / 50:
        return None
    return Step("p_r", balanced + edition.pick(5, 5, 8), PSF, "Balanced load with rain on snow", "7.10")


def eave_ice_load(edition: Asce7, flat: Term) -> Step:
    """On an overhang, with dead load alone on the rest of the roof."""
    return Step("p_ice", 2 * flat, PSF, "Ice on an eave's overhang", edition.pick("7.4.5", "7.4.5", "7.4.4"))


def density(ground: Term) -> Step:
    return Step("γ", lesser(0.13 * ground + 14, 30), PCF, "Density of snow", "Eq. 7.7-1")


def drift_height(edition: Asce7, ground: Term, fetch: Term, gamma: Term, winter_wind: Term | None) -> Step:
    """`fetch` is the length of roof upwind. Only ASCE 7-22 takes the winter wind parameter."""
    if edition is not Asce7.E22:
        formula = 0.43 * greater(fetch, 20) ** (Term(1) / 3) * (ground + 10) ** 0.25 - 1.5
    elif winter_wind is None:
        raise ValueError("a drift of ASCE 7-22 needs W2")
    else:
        formula = 1.5 * sqrt(ground**0.74 * fetch**0.7 * winter_wind**1.7 / gamma)
    return Step("h_d", formula, FOOT, "Drift height", edition.pick("Fig. 7-9", "Fig. 7.6-1", "Eq. 7.6-1"))


def can_be_unbalanced(rise: float) -> bool:
    """Whether a gable or hip roof that rises so many inches in a foot takes an unbalanced load."""
    return 0.5 <= round(rise, 2) <= 7


def simple_leeward_load(edition: Asce7, ground: Term) -> Step:
    """On rafters that span from ridge to eave, while the windward side is bare."""
    formula = ground if edition is Asce7.E22 else IMPORTANCE * ground
    return Step("p_lee", formula, PSF, "Leeward load on simple rafters", "7.6.1")


def windward_load(balanced: Term) -> Step:
    return Step("p_w", 0.3 * balanced, PSF, "Windward load", "7.6.1")


def ridge_surcharge(height: Term, gamma: Term, rise: Term) -> Surcharge:
    """It is uniform, and runs from the ridge down the leeward slope."""
    run = Step("S", 12 / rise, NONE, "Run for a rise of one", "7.6.1")
    return Surcharge(
        Step("p_d", height * gamma / sqrt(run), PSF, "Leeward surcharge", "7.6.1"),
        Step("w", 8 * height * sqrt(run) / 3, FOOT, "Its extent from the ridge", "7.6.1"),
    )


def balanced_depth(balanced: Term, gamma: Term) -> Step:
    return Step("h_b", balanced / gamma, FOOT, "Depth of the balanced snow", "7.7.1")


def clear_height(step: Term, depth: Term) -> Step:
    return Step("h_c", step - depth, FOOT, "Clear height above the balanced snow", "7.7.1")


def can_drift(clear: float, depth: float) -> bool:
    return clear > 0 and clear >= 0.2 * depth


def windward_height(height: Term) -> Step:
    """`height` is that of a drift whose fetch is the lower roof."""
    return Step("h_w", 0.75 * height, FOOT, "Windward drift height", "7.7.1")


def step_drift(edition: Asce7, height: Term, clear: Term, gamma: Term, is_windward: bool) -> Surcharge:
    """A triangle that is highest at the step."""
    if is_windward and edition is Asce7.E22:
        width = 8 * height
    else:
        width = 4 * height if height.value <= clear.value else lesser(4 * height**2 / clear, 8 * clear)
    return Surcharge(
        Step("p_d", gamma * lesser(height, clear), PSF, "Surcharge at the step", "7.7.1"),
        Step("w", width, FOOT, "Width of the drift", "7.7.1"),
    )


def can_slide(rise: float, is_slippery: bool) -> bool:
    return rise > (0.25 if is_slippery else 2)


def sliding_surcharge(upper_flat: Term, eave_to_ridge: Term) -> Surcharge:
    """It is uniform, and runs from the upper roof's eave."""
    formula = 0.4 * upper_flat * eave_to_ridge / SLIDING_WIDTH
    return Surcharge(Step("p_sl", formula, PSF, "Sliding snow", "7.9"), SLIDING_WIDTH)
