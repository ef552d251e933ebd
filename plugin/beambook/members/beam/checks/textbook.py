"""The textbook formulas of a simple span under uniform load and a load at its center.

The verdict always rests on the solver. These formulas are shown beside it, and only where they give its figure.
"""

import math
from functools import reduce
from operator import add

from beambook.calc.expression import Given, Step, Term, cos
from beambook.calc.rounding import IN_LB, INCH, LB_PER_IN, PLF, POUND, Unit
from beambook.materials.demands import BeamFinding
from beambook.members.beam.checks.loaded import LoadedBeam
from beambook.members.beam.checks.loading import is_central, is_uniform
from beambook.members.beam.checks.shear import face_offset, relief


def _combined(loaded: LoadedBeam, finding: BeamFinding) -> tuple[Step | None, Step | None]:
    """The uniform load and the central load under the finding's combination and pattern."""
    uniform: list[Term] = []
    central: list[Term] = []
    cases = list(zip(loaded.loading.cases, finding.pattern(), strict=True))

    def gather(terms: list[Term], symbol: str, value: float, unit: Unit, factor: float) -> None:
        if value:
            terms.append(Given(symbol, value, unit) if factor == 1 else factor * Given(symbol, value, unit))

    for kind, factor in finding.combination.factors:
        acting = [(case, multiple) for case, multiple in cases if case.group == kind]
        line = sum(multiple * line.first for case, multiple in acting for line in case.lines)
        point = sum(m * p.force for case, m in acting for p in case.points if p.at not in loaded.beam.supports)
        gather(uniform, f"w_{kind.subscript}", line * 12, PLF, factor)
        gather(central, f"P_{kind.subscript}", point, POUND, factor)
    return (
        Step("w", reduce(add, uniform) / 12, LB_PER_IN, "Uniform load, from plf") if uniform else None,
        Step("P", reduce(add, central), POUND, "Load at the center") if central else None,
    )


def derivation(loaded: LoadedBeam, finding: BeamFinding) -> Step | None:
    """The finding's moment, shear, deflection or reaction by formula, or None where no formula applies."""
    if finding.combination.where:  # the loads are not as they are drawn
        return None
    beam, section, effect = loaded.beam, loaded.section, finding.effect
    if not beam.is_simple or not all(is_uniform(load, beam) or is_central(load, beam) for load in beam.loads):
        return None
    w, p = _combined(loaded, finding)
    if not (w or p):
        return None
    span, stiffness = Given("L", beam.length, INCH), section.bending_stiffness
    stiffness = stiffness * cos(beam.angle) ** 2 if beam.angle else stiffness

    def total(uniform: Term | None, central: Term | None) -> Term:
        return reduce(add, filter(None, (uniform, central)))

    moment = total(w and w * span**2 / 8, p and p * span / 4)
    shear = total(w and w * span / 2, p and p / 2)
    if effect.symbol == "M":
        formula = moment
    elif effect.symbol == "V":
        formula = shear
    elif effect.symbol in ("V_r", "V_face"):
        at_support = Step("V_s", shear, POUND, "Shear at the support")
        support = beam.supports.index(finding.x)
        lengths: list[Term] = [section.depth] if relief(beam, section) else []
        if face_offset(beam, section, loaded.regions[0], support):
            lengths.append(Given("ℓ_b", beam.bearings[support], INCH) / 2)
        formula = at_support - w * reduce(add, lengths) if w and lengths else at_support
    elif effect.symbol == "R" and finding.place.startswith("support"):
        seat = beam.seats[beam.supports.index(finding.x)]
        loaded_length = span if seat.hanger else span + Given("ℓ_b", seat.length, INCH)
        formula = total(w and w * loaded_length / 2, p and p / 2)
    elif effect.symbol.startswith("Δ"):
        formula = total(w and 5 * w * span**4 / (384 * stiffness), p and p * span**3 / (48 * stiffness))
        if section.shear_stiffness:
            formula += Step("M", moment, IN_LB, "Moment at the center") / section.shear_stiffness
    else:
        return None
    if formula.value * effect.value < 0:
        formula = abs(formula)
    if not math.isclose(formula.value, effect.value, rel_tol=1e-7):
        return None  # loads in opposite directions move the peak away from the center
    return Step(effect.symbol, formula, effect.unit, effect.name, effect.clause)
