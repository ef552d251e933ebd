"""Seismic force by the equivalent lateral force procedure: ASCE 7, chapters 11 and 12, for Risk Category II.

Heights are in feet, accelerations in g, and forces in pounds at strength level.
"""

from collections.abc import Sequence
from functools import reduce
from operator import add

from beambook.calc.expression import Given, Step, Term, greater, lesser
from beambook.calc.rounding import INCH, NONE, Unit
from beambook.standards.asce7.edition import Asce7, interpolated

G = Unit("g", 3)
SECOND = Unit("s", 3)
FORCE = Unit("lb", 0)
COEFFICIENT = Unit("", 4)
IMPORTANCE = Given("I_e", 1.0, NONE, "Importance factor, Risk Category II", "Table 1.5-2")
_SS = (0.25, 0.5, 0.75, 1.0, 1.25, 1.5)
_S1 = (0.1, 0.2, 0.3, 0.4, 0.5, 0.6)
_FA = {
    Asce7.E10: {
        "A": (0.8,) * 6,
        "B": (1.0,) * 6,
        "C": (1.2, 1.2, 1.1, 1.0, 1.0, 1.0),
        "D": (1.6, 1.4, 1.2, 1.1, 1.0, 1.0),
        "E": (2.5, 1.7, 1.2, 0.9, 0.9, 0.9),
    },
    Asce7.E16: {
        "A": (0.8,) * 6,
        "B": (0.9,) * 6,
        "C": (1.3, 1.3, 1.2, 1.2, 1.2, 1.2),
        "D": (1.6, 1.4, 1.2, 1.1, 1.0, 1.0),
        "E": (2.4, 1.7, 1.3, 1.2, 1.2, 1.2),
    },
}
_FV = {
    Asce7.E10: {
        "A": (0.8,) * 6,
        "B": (1.0,) * 6,
        "C": (1.7, 1.6, 1.5, 1.4, 1.3, 1.3),
        "D": (2.4, 2.0, 1.8, 1.6, 1.5, 1.5),
        "E": (3.5, 3.2, 2.8, 2.4, 2.4, 2.4),
    },
    Asce7.E16: {
        "A": (0.8,) * 6,
        "B": (0.8,) * 6,
        "C": (1.5, 1.5, 1.5, 1.5, 1.5, 1.4),
        "D": (2.4, 2.2, 2.0, 1.9, 1.8, 1.7),
        "E": (4.2, 3.3, 2.8, 2.4, 2.2, 2.0),
    },
}


def site_coefficients(edition: Asce7, site_class: str, ss: float, s1: float, is_tested: bool) -> tuple[Given, Given]:
    """F_a and F_v, which ASCE 7-22 does not have.

    Unless a soils report has found the class, ASCE 7-16 keeps F_a at 1.2 or more in D, and both at 1 in B.
    """
    if edition is Asce7.E22:
        raise ValueError("ASCE 7-22 has no site coefficients")
    fa, fv = interpolated(ss, _SS, _FA[edition][site_class]), interpolated(s1, _S1, _FV[edition][site_class])
    clause = "Table 11.4-1"
    if edition is Asce7.E16 and not is_tested:
        if site_class == "D" and fa < 1.2:
            fa, clause = 1.2, "11.4.4"
        elif site_class == "B":
            fa, fv, clause = 1.0, 1.0, "11.4.3"
    return (
        Given("F_a", fa, NONE, "Site coefficient at short periods", clause),
        Given("F_v", fv, NONE, "Site coefficient at 1 s", clause if clause == "11.4.3" else "Table 11.4-2"),
    )


def short_period_acceleration(fa: Term, ss: Term) -> Step:
    return Step("S_DS", 2 * fa * ss / 3, G, "Design acceleration at short periods", "Eq. 11.4-3")


def one_second_acceleration(fv: Term, s1: Term) -> Step:
    return Step("S_D1", 2 * fv * s1 / 3, G, "Design acceleration at 1 s", "Eq. 11.4-4")


def design_category(sds: float, sd1: float, s1: float) -> str:
    """Section 11.6: the worse of its two tables."""
    if s1 >= 0.75:
        return "E"
    by_sds = sum(round(sds, 9) >= limit for limit in (0.167, 0.33, 0.50))
    by_sd1 = sum(round(sd1, 9) >= limit for limit in (0.067, 0.133, 0.20))
    return "ABCD"[max(by_sds, by_sd1)]


def usual_redundancy(category: str) -> float:
    """Section 12.3.4, where the engineer has not shown that 1.0 applies."""
    return 1.3 if category in "DE" else 1.0


def may_limit_by_period(edition: Asce7, site_class: str, s1: float) -> bool:
    """On soft or unknown ground, 11.4.8 of ASCE 7-16 waives a site study only if the upper limit on C_s is dropped."""
    return not (edition is Asce7.E16 and site_class in ("", "D", "E") and s1 >= 0.2)


def approximate_period(height: Term) -> Step:
    """For any system but a moment frame or an eccentrically braced one."""
    return Step("T", 0.02 * height**0.75, SECOND, "Approximate period", "12.8.2.1")


def capped_acceleration(sds: Term) -> Step:
    """For a regular low building with a redundancy factor of 1, in ASCE 7-16 and 7-22."""
    formula = lesser(sds, greater(0.7 * sds, 1))
    return Step("S_DS'", formula, G, "Acceleration of a regular low building", "12.8.1.3")


def acceleration_of_capped_map(fa: Term, ss: Term) -> Step:
    """For a regular low building, in ASCE 7-10. F_a is the same at every S_S that this limits."""
    return Step("S_DS'", 2 * fa * lesser(ss, 1.5) / 3, G, "Acceleration of a regular low building", "12.8.1.3")


def plateau(sds: Term, r: Term) -> Step:
    return Step("C_s,0", sds / (r / IMPORTANCE), COEFFICIENT, "Coefficient at short periods", "12.8.1.1")


def upper_limit(sd1: Term, period: Term, r: Term) -> Step:
    return Step("C_s,max", sd1 / (period * (r / IMPORTANCE)), COEFFICIENT, "It need not exceed", "12.8.1.1")


def lower_limit(sds: Term, s1: Term, r: Term) -> Step:
    formula = greater(0.044 * sds * IMPORTANCE, 0.01)
    if s1.value >= 0.6:
        formula = greater(formula, 0.5 * s1 / (r / IMPORTANCE))
    return Step("C_s,min", formula, COEFFICIENT, "It must be at least", "12.8.1.1")


def response_coefficient(short: Term, upper: Term | None, lower: Term) -> Step:
    formula = greater(lesser(short, upper) if upper else short, lower)
    return Step("C_s", formula, COEFFICIENT, "Seismic response coefficient", "12.8.1.1")


def integrity_coefficient(edition: Asce7) -> Step:
    """Category A needs only this part of each level's weight."""
    clause = edition.pick("11.7, 1.4.3", "11.7, 1.4.2", "11.7, 1.4.2")
    return Step("C_s", Term(0.01), COEFFICIENT, "Lateral force in category A, as a part of the weight", clause)


def snow_in_weight(edition: Asce7, flat: float) -> float:
    """The part of the flat roof snow load that counts as seismic weight: 12.7.2."""
    part, threshold = edition.pick((0.2, 30), (0.2, 30), (0.15, 45))
    return part if round(flat, 9) > threshold else 0.0


def base_shear(coefficient: Term, weight: Term) -> Step:
    return Step("V", coefficient * weight, FORCE, "Base shear", "Eq. 12.8-1")


def distribution_exponent(period: float) -> Given:
    return Given("k", interpolated(period, (0.5, 2.5), (1, 2)), NONE, "Exponent of the distribution", "12.8.3")


def level_forces(shear: Term, weights: Sequence[Term], heights: Sequence[Term], k: Term) -> list[Step]:
    """`heights` are from the base. With `k` zero, each level takes the same part of its weight."""
    moments = [weight * height**k for weight, height in zip(weights, heights, strict=True)]
    total = reduce(add, moments)
    return [Step("F_x", shear * moment / total, FORCE, "Force at the level", "12.8.3") for moment in moments]


def diaphragm_force(shear: Term, weight_above: Term, weight: Term, sds: Term, force: Term) -> Step:
    """`shear` and `weight_above` are summed from this level up. It is never less than the level's own `force`."""
    least, most = (part * sds * IMPORTANCE * weight for part in (0.2, 0.4))
    formula = greater(lesser(greater(shear / weight_above * weight, least), most), force)
    return Step("F_px", formula, FORCE, "Diaphragm force", "12.10.1.1")


def story_drift(elastic: Term, amplification: Term, slack: Term | None = None) -> Step:
    """In inches. `slack` is the sway that shrinkage and loose anchors allow, which is not amplified."""
    amplified = amplification * elastic / IMPORTANCE
    return Step("Δ", amplified + slack if slack else amplified, INCH, "Story drift", "12.8.6")


def allowable_drift(share: float, height: Term) -> Step:
    """In inches, of a `height` in feet."""
    return Step("Δ_all", share * 12 * height, INCH, "Allowable story drift", "Table 12.12-1")
