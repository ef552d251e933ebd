"""Chapters 19 and 20: the concrete, the bars and their cover."""

from typing import NamedTuple

from beambook.calc.expression import Given
from beambook.calc.rounding import INCH, PSI

LEAST_STRENGTH = 2500
"""f'c in psi, 19.2.1.1."""
MOST_STRENGTH = 10_000
"""Shear and development may count no more than this (22.5.3.1, 22.6.3.1, 25.4.1.4), so no more is read."""

YIELD_STRENGTH = Given("f_y", 60_000, PSI, "Yield strength of Grade 60 bars")
STEEL_MODULUS = Given("E_s", 29_000_000, PSI, "Modulus of elasticity of the bars", "20.2.2.2")
COVER = Given("c_c", 3, INCH, "Cover against soil")  # Table 20.5.1.3.1, which is 20.6.1.3.1 in ACI 318-14


class Rebar(NamedTuple):
    diameter: float
    area: float


BARS = {
    3: Rebar(0.375, 0.11),
    4: Rebar(0.500, 0.20),
    5: Rebar(0.625, 0.31),
    6: Rebar(0.750, 0.44),
    7: Rebar(0.875, 0.60),
    8: Rebar(1.000, 0.79),
    9: Rebar(1.128, 1.00),
    10: Rebar(1.270, 1.27),
    11: Rebar(1.410, 1.56),
}
"""The nominal sizes of ASTM A615, by number."""
