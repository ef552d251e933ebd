"""NDS 12.3: the lateral design value of one nail, screw or bolt. Lengths are in inches, and strengths in psi."""

from typing import NamedTuple

from beambook.calc.expression import Given, Step, Term, lesser, sqrt
from beambook.calc.rounding import NONE, POUND, PSI

SMALL = 0.25
"""A thinner fastener bears alike at every angle to the grain."""
IN_CONCRETE = Given("F_em", 7500, PSI, "Dowel bearing strength of concrete", "Table 12E")
LENGTH_IN_CONCRETE = 6.0
_TABLE = "Table 12.3.1A"


class DowelJoint(NamedTuple):
    """One fastener through a side member into a main one. `diameter` is that of the root, where threads bear."""

    diameter: Term
    yield_strength: Term
    side_length: Term
    side_strength: Term
    main_length: Term
    main_strength: Term


def bearing_strength(symbol: str, gravity: float, diameter: float) -> Given:
    """Along the grain. Table 12.3.3 rounds it to 50 psi."""
    exact = 16600 * gravity**1.84 if diameter < SMALL else 11200 * gravity
    return Given(symbol, 50 * round(exact / 50), PSI, "Dowel bearing strength", "Table 12.3.3")


def _reduction(diameter: Term, for_a_bolt: float) -> Given:
    """For load along the grain."""
    if diameter.value >= SMALL:
        return Given("R_d", for_a_bolt, NONE, "Reduction term", "Table 12.3.1B")
    return Given("R_d", max(2.2, 10 * diameter.value + 0.5), NONE, "Reduction term", "Table 12.3.1B")


def yield_modes(joint: DowelJoint) -> list[Step]:
    """In single shear."""
    d, fyb, ls, fes, lm, fem = joint
    re, rt = Step("R_e", fem / fes, NONE, "Ratio of bearing strengths"), Step("R_t", lm / ls, NONE, "Ratio of lengths")
    root = sqrt(re + 2 * re**2 * (1 + rt + rt**2) + rt**2 * re**3)
    k1 = Step("k_1", (root - re * (1 + rt)) / (1 + re), NONE, "Coefficient", _TABLE)
    k2 = Step(
        "k_2", sqrt(2 * (1 + re) + 2 * fyb * (1 + 2 * re) * d**2 / (3 * fem * lm**2)) - 1, NONE, "Coefficient", _TABLE
    )
    k3 = Step(
        "k_3", sqrt(2 * (1 + re) / re + 2 * fyb * (2 + re) * d**2 / (3 * fem * ls**2)) - 1, NONE, "Coefficient", _TABLE
    )
    crushing, tilting, bending = (_reduction(d, term) for term in (4, 3.6, 3.2))
    modes = {
        "Im": d * lm * fem / crushing,
        "Is": d * ls * fes / crushing,
        "II": k1 * d * ls * fes / tilting,
        "IIIm": k2 * d * lm * fem / ((1 + 2 * re) * bending),
        "IIIs": k3 * d * ls * fem / ((2 + re) * bending),
        "IV": d**2 / bending * sqrt(2 * fem * fyb / (3 * (1 + re))),
    }
    return [Step(f"Z_{mode}", formula, POUND, f"Yield mode {mode}", _TABLE) for mode, formula in modes.items()]


def lateral_value(joint: DowelJoint) -> Step:
    least: Term
    least, *others = yield_modes(joint)
    for mode in others:
        least = lesser(least, mode)
    return Step("Z", least, POUND, "Reference lateral value", "12.3.1")
