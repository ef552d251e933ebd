"""Section J10: the web of a W shape or a channel under a concentrated force, without stiffeners; and its flange on a
bearing.

`l_b` is the length of bearing, and `from_end` is the force's distance from the end of the member.
"""

from beambook.calc.expression import Given, Step, Term, sqrt
from beambook.calc.rounding import INCH, NONE, POUND, PSI
from beambook.standards.aisc.b_design import E

YIELDING_SAFETY = Given("Ω", 1.50, NONE, "Safety factor for web local yielding", "J10.2")
CRIPPLING_SAFETY = Given("Ω", 2.00, NONE, "Safety factor for web local crippling", "J10.3")
BUCKLING_SAFETY = Given("Ω", 1.67, NONE, "Safety factor for web compression buckling", "J10.5")
SIDESWAY_SAFETY = Given("Ω", 1.76, NONE, "Safety factor for web sidesway buckling", "J10.4")


def web_yielding(f_y: Term, t_w: Term, k: Term, l_b: Term, d: Term, from_end: float) -> Step:
    if from_end > d.value:
        return Step("R_n", f_y * t_w * (5 * k + l_b), POUND, "Web local yielding, over d from the end", "Eq. J10-2")
    return Step("R_n", f_y * t_w * (2.5 * k + l_b), POUND, "Web local yielding, within d of the end", "Eq. J10-3")


def web_crippling(f_y: Term, t_w: Term, t_f: Term, l_b: Term, d: Term, from_end: float) -> Step:
    if from_end >= d.value / 2:
        share, spread, where, clause = 0.80, 3 * (l_b / d), "d/2 or more from the end", "Eq. J10-4"
    elif l_b.value / d.value <= 0.2:
        share, spread, where, clause = 0.40, 3 * (l_b / d), "at the end, ℓb/d ≤ 0.2", "Eq. J10-5a"
    else:
        share, spread, where, clause = 0.40, 4 * l_b / d - 0.2, "at the end, ℓb/d > 0.2", "Eq. J10-5b"
    formula = share * t_w**2 * (1 + spread * (t_w / t_f) ** 1.5) * sqrt(E * f_y * t_f / t_w)
    return Step("R_n", formula, POUND, f"Web local crippling, {where}", clause)


def sidesway_ratio(h: Term, t_w: Term, unbraced: Term, b_f: Term) -> Step:
    """`unbraced` is the longer unbraced length of the two flanges at the load."""
    return Step("ρ", (h / t_w) / (unbraced / b_f), NONE, "Web over flange slenderness", "J10.4")


def sidesway_constant(m_a: float, f_y: Term, s_x: Term) -> Step:
    """`m_a` is the absolute moment at the load."""
    if 1.5 * m_a < f_y.value * s_x.value:
        return Step("C_r", Term(960_000_000), PSI, "Sidesway constant (1.5 Ma < Fy Sx)", "J10.4")
    return Step("C_r", Term(480_000_000), PSI, "Sidesway constant (1.5 Ma ≥ Fy Sx)", "J10.4")


def sidesway_with_flange_held(c_r: Term, t_w: Term, t_f: Term, h: Term, ratio: Term) -> Step | None:
    """Where the loaded flange cannot rotate. None where the limit state does not apply."""
    if ratio.value > 2.3:
        return None
    formula = c_r * t_w**3 * t_f / h**2 * (1 + 0.4 * ratio**3)
    return Step("R_n", formula, POUND, "Web sidesway buckling, loaded flange held against rotation", "Eq. J10-6")


def sidesway_with_flange_free(c_r: Term, t_w: Term, t_f: Term, h: Term, ratio: Term) -> Step | None:
    """Where the loaded flange can rotate. None where the limit state does not apply."""
    if ratio.value > 1.7:
        return None
    formula = c_r * t_w**3 * t_f / h**2 * (0.4 * ratio**3)
    return Step("R_n", formula, POUND, "Web sidesway buckling, loaded flange free to rotate", "Eq. J10-7")


def flange_projection(b_f: Term, k: Term, is_channel: bool) -> Step:
    formula = b_f - k if is_channel else b_f / 2 - k
    return Step("n", formula, INCH, "Projection of the flange past its fillet", "Manual Part 14")


def flange_bending(f_y: Term, t_f: Term, b_f: Term, l_b: Term, n: Term) -> Step:
    """The reaction whose even pressure yields the flange as a cantilever: the Manual's rule for a bearing plate."""
    formula = f_y * t_f**2 * b_f * l_b / (2 * n**2)
    return Step("R_n", formula, POUND, "Bending of the flange on its bearing", "Manual Part 14")


def web_buckling(f_y: Term, t_w: Term, h: Term, d: Term, from_end: float) -> Step:
    """Under a pair of forces, one on each flange."""
    formula = 24 * t_w**3 * sqrt(E * f_y) / h
    if from_end < d.value / 2:
        return Step("R_n", formula / 2, POUND, "Web compression buckling, within d/2 of the end", "Eq. J10-8")
    return Step("R_n", formula, POUND, "Web compression buckling", "Eq. J10-8")


def plate_thickness(n: Term, pressure: Term) -> Step:
    """The least thickness of an A36 plate that projects by `n` under an even pressure."""
    formula = n * sqrt(2 * 1.67 * pressure / Given("F_y", 36_000, PSI))
    return Step("t_p", formula, INCH, "Thickness of the bearing plate", "Manual Part 14")
