"""SDPWS 4.3: shear walls of full-height segments.

A wall's sides are in feet and its unit shear in plf. Deflections are in inches.
"""

from beambook.calc.expression import Given, Step, Term, lesser
from beambook.calc.rounding import FOOT, INCH, NONE, PLF, POUND
from beambook.standards.sdpws.capacity import SdpwsEdition

MOST_ASPECT_BLOCKED = 3.5
MOST_ASPECT_UNBLOCKED = 2.0
MOST_ASPECT_UNBLOCKED_GYPSUM = 1.5
FULL_STRENGTH_ASPECT = 2.0
"""A wall that is more slender than this loses capacity."""
TALLEST_UNBLOCKED = 16.0
WIDEST_STUD_SPACING = 24.0
_HEAVY_NOMINAL_SHEAR = 980.0
_UNBLOCKED_FACTORS = {6: {12: 1.0, 16: 0.8, 20: 0.6, 24: 0.5}, 12: {12: 0.8, 16: 0.6, 20: 0.5, 24: 0.4}}

INSIDE_HOLDOWN_FACTOR = Given(
    "C_hd", 0.92, NONE, "10d nails, with the hold-down on the post's inside face", "SDPWS Table 4.3A, note 10"
)


def unblocked_factor(field_nailing: int, stud_spacing: float, edition: SdpwsEdition) -> Given:
    """It multiplies the value of a blocked wall with edge nails at 6 in. Both spacings are in inches."""
    if stud_spacing > WIDEST_STUD_SPACING:
        raise ValueError("the unblocked factor stops at studs 24 in apart")
    by_spacing = _UNBLOCKED_FACTORS[field_nailing]
    factor = by_spacing[min(listed for listed in by_spacing if listed >= stud_spacing)]
    return Given("C_ub", factor, NONE, "Unblocked wall factor", edition.clause("4.3.3.2", "4.3.5.3"))


def needs_thick_framing(nail: str, edge: float, nominal_for_wind: float, is_high_seismic: bool) -> bool:
    """Whether abutting panel edges need 3x framing (4.3.7.1). The nominal shear is that of one face."""
    return edge <= 2 or (nail == "10d" and edge <= 3) or (is_high_seismic and nominal_for_wind > _HEAVY_NOMINAL_SHEAR)


def sharing_factor(height: Term, length: Term, edition: SdpwsEdition) -> Step:
    """The factor on the capacity of a segment, in a line that shares its shear by capacity."""
    clause = edition.clause("4.3.3.4.1", "4.3.5.5.1")
    return Step("C_ar", lesser(2 * length / height, 1), NONE, "Aspect ratio factor, shared by capacity", clause)


def aspect_ratio_factor(height: Term, length: Term, edition: SdpwsEdition) -> Step:
    """The factor on the capacity of a segment that shares with no other. It never applies with `sharing_factor`."""
    formula = lesser(1.25 - 0.125 * height / length, 1)
    return Step("C_ar", formula, NONE, "Aspect ratio factor", edition.clause("4.3.4.2", "4.3.3.2"))


def unit_shear(shear: Term, length: Term) -> Step:
    return Step("v", shear / length, PLF, "Unit shear")


def moment_arm(length: Term, to_tension: Term, to_compression: Term) -> Step:
    """In feet. The two distances are from the wall's ends to the hold-down and to the center of the post, in inches."""
    return Step("d", length - (to_tension + to_compression) / 12, FOOT, "Arm from hold-down to compression post")


def overturning_force(shear: Term, height: Term, arm: Term) -> Step:
    """The pull at one end and the push at the other, from this story's shear alone."""
    return Step("P", shear * height / arm, POUND, "Overturning force", "SDPWS 4.3.6.1.2")


def device_elongation(tension: Term, allowable: Term, at_allowable: Term) -> Step:
    """A hold-down stretches in proportion to its load."""
    return Step("Δ_hd", at_allowable * tension / allowable, INCH, "Elongation of the hold-down")


def crushing(stress: Term, value: Term) -> Step:
    """How far a post sinks into a plate: 0.02 in at 0.73 of F_c⊥, and 0.04 in at F_c⊥ (NDS 4.2.6)."""
    share = stress / value
    if share.value <= 0.73:
        formula = 0.02 * share / 0.73
    elif share.value <= 1:
        formula = 0.02 + 0.02 * (share - 0.73) / 0.27
    else:
        formula = 0.04 * share**3
    return Step("Δ_c", formula, INCH, "Crushing of the plate", "4.2.6")


def bending_deflection(shear: Term, height: Term, length: Term, post_stiffness: Term) -> Step:
    """The first term of Equation 4.3-1. `post_stiffness` is EA of one end post, in lb."""
    formula = 8 * shear * height**3 / (post_stiffness * length)
    return Step("δ_b", formula, INCH, "Deflection from bending", "SDPWS Eq. 4.3-1")


def shear_deflection(shear: Term, height: Term, stiffness: Term) -> Step:
    """The second term. `stiffness` is G_a, in kips/in."""
    formula = shear * height / (1000 * stiffness)
    return Step("δ_s", formula, INCH, "Deflection from shear and nail slip", "SDPWS Eq. 4.3-1")


def rocking_deflection(height: Term, anchorage: Term, arm: Term) -> Step:
    """The third term. The standard divides by the wall's length, and the shorter arm gives more."""
    return Step("δ_a", height * anchorage / arm, INCH, "Deflection from the anchorage", "SDPWS Eq. 4.3-1")


def wall_deflection(bending: Term, shear: Term, rocking: Term) -> Step:
    return Step("δ_sw", bending + shear + rocking, INCH, "Deflection of the wall", "SDPWS Eq. 4.3-1")


def fastener_line_capacity(value: Term, spacing: Term, what: str) -> Step:
    """The unit shear in plf that a row of fasteners transfers. `value` is of one, adjusted; `spacing` is in inches."""
    return Step("v_f", 12 * value / spacing, PLF, f"Shear that the {what} transfer", "SDPWS 4.3.6.4")
