"""The check of one stretch between braces, with the C_b of the pattern that is worst for it."""

from functools import partial

from beambook.calc.check import Check
from beambook.calc.expression import Given, Step, Term
from beambook.calc.rounding import IN_LB
from beambook.materials.demands import BeamFinding, Moment
from beambook.materials.steel.beam.bracing import unbraced_in_bending
from beambook.materials.steel.flexure import Flexure, unit_gradient
from beambook.standards.aisc.f_flexure import SAFETY, moment_gradient_factor
from beambook.statics.segment import Moments, Segment, TooManyPatterns, Worst

_POINTS = {"M_max": "Largest moment", "M_A": "At the quarter point", "M_B": "At the center"}
_POINTS |= {"M_C": "At the three-quarter point"}


def bending(flexure: Flexure, moment: Moment) -> BeamFinding:
    l_b = unbraced_in_bending(moment)
    if moment.at_best or not flexure.can_buckle(l_b.value):
        return moment.finding(Check(_required(moment.given), flexure.braced, (SAFETY, l_b)))
    if moment.analysis.regions[moment.peak.region].is_overhang:
        reason = "on an overhang"
    elif moment.ends is None:
        reason = "the braces' places are not given"
    else:
        try:
            if worst := _worst_pattern(flexure, moment, moment.ends, l_b):
                return _under_pattern(flexure, moment, l_b, worst)
            reason = "there is next to no moment"
        except TooManyPatterns:
            reason = "there are too many patterns to try"
    return moment.finding(_check(flexure, moment.given, l_b, unit_gradient(reason)))


def _required(moment: Given) -> Step:
    return Step("M_a", abs(moment) if moment.value < 0 else moment, IN_LB, "Required flexural strength", "B3.2")


def _check(flexure: Flexure, moment: Given, l_b: Step, c_b: Step) -> Check:
    return Check(_required(moment), flexure.allowable(l_b, c_b), (SAFETY, l_b, c_b))


def _worst_pattern(flexure: Flexure, moment: Moment, ends: tuple[float, float], l_b: Step) -> Worst | None:
    """A pattern with less than the most moment may be worse, if its moment is more nearly uniform."""
    buckling = flexure.buckling(l_b, Term(1)).value / SAFETY.value

    def ratio(moments: Moments) -> float:
        c_b = moment_gradient_factor(Term(moments.largest), *map(Term, moments.quarters)).value
        return moments.peak / min(c_b * buckling, flexure.braced.value)

    segment = Segment(moment.analysis.narrowed(moment.combination.factors), moment.peak.region, *ends)
    return segment.worst(moment.combination.factors, moment.peak.sense, ratio)


def _under_pattern(flexure: Flexure, moment: Moment, l_b: Step, worst: Worst) -> BeamFinding:
    peak, x, largest, quarters = worst.moments
    points = zip(_POINTS.items(), (largest, *quarters), strict=True)
    c_b = moment_gradient_factor(
        *(Step(symbol, Term(value), IN_LB, f"{name} of the unbraced length", "F1") for (symbol, name), value in points)
    )
    given = Given("M", moment.peak.sense * peak, IN_LB, "Moment")
    pattern = partial(moment.analysis.widened, moment.combination.factors, worst.pattern)
    return BeamFinding(_check(flexure, given, l_b, c_b), moment.combination, moment.place, x, given, pattern)
