"""Chapter 14: a pad of plain concrete. Bars in it count for nothing (14.5.1.6).

Its bearing strength, Table 14.5.6.1, is that of chapter 22.
"""

from beambook.calc.expression import Given, Step, Term, lesser, sqrt
from beambook.calc.rounding import IN3, IN_LB, INCH, POUND

LEAST_THICKNESS = Given("h_min", 8, INCH, "Least thickness", "14.3.2.1")
LEAST_UNDER_A_HOUSE = Given(
    "h_min", 6, INCH, "Least thickness under a house, for a pad that projects no more than that", "IBC 1809.8"
)


def effective_thickness(h: Term) -> Step:
    return Step("h_e", h - 2, INCH, "Effective thickness, cast against soil", "14.5.1.7")


def section_modulus(b: Term, h: Term) -> Step:
    return Step("S_m", b * h**2 / 6, IN3, "Section modulus", "14.5.2.1")


def moment_strength(phi: Term, fc: Term, modulus: Term) -> Step:
    """The tension face. In a rectangle, the compression face's 0.85 f'c never governs."""
    return Step("φM_n", 5 * phi * sqrt(fc) * modulus, IN_LB, "Design moment strength", "14.5.2.1")


def one_way_shear_strength(phi: Term, fc: Term, b: Term, h: Term) -> Step:
    return Step("φV_n", Term(4) / 3 * phi * sqrt(fc) * b * h, POUND, "Design shear strength", "Table 14.5.5.1")


def two_way_shear_strength(phi: Term, fc: Term, beta: Term, perimeter: Term, h: Term) -> Step:
    strength = Term(4) / 3 * phi * lesser(1 + 2 / beta, 2) * sqrt(fc) * perimeter * h
    return Step("φV_n", strength, POUND, "Design punching strength", "Table 14.5.5.1")
