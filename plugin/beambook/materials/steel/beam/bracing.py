"""From the braces on each flange to unbraced lengths. Every support is taken to hold the section against twist."""

from collections.abc import Mapping
from itertools import pairwise

from beambook.calc.expression import Given, Step, Term, cos
from beambook.calc.rounding import INCH
from beambook.materials.demands import BRACED, POSITIVE, UNBRACED, Edge, Moment
from beambook.statics.structure import Region

FREE_TOP_FLANGE = "Unbraced length, with no brace on the top flange"
_AT_BRACE = 1.0  # in: a load this near to a brace stands at it


def _spacing(edge: Edge) -> float:
    """A spacing that is still to be found holds nothing yet."""
    return edge if isinstance(edge, float) else UNBRACED


def _between_braces(braces: tuple[float, ...], region: Region) -> list[tuple[float, float]]:
    return list(pairwise(sorted({region.start, region.end, *(x for x in braces if region.start < x < region.end)})))


def _free_tip(top: Edge, overhang: Region) -> float:
    """The length of an overhang beyond the last brace of its top flange."""
    if not isinstance(top, tuple):
        return min(_spacing(top), overhang.length)
    tip = overhang.start if overhang.left is None else overhang.end
    return min([abs(tip - x) for x in top] + [overhang.length])


def unbraced_in_bending(moment: Moment) -> Step:
    """An overhang tips over by its top flange, so the length beyond that flange's last brace counts 2.5 times."""
    region = moment.analysis.regions[moment.peak.region]
    if moment.peak.sense == POSITIVE and not region.is_overhang and moment.ends == (region.start, region.end):
        return Step("L_b", Term(moment.unbraced), INCH, FREE_TOP_FLANGE, "F2.2")
    if not region.is_overhang or not (free := moment.slope_factor * _free_tip(moment.bracing[POSITIVE], region)):
        return Step("L_b", Term(moment.unbraced), INCH, "Unbraced length", "F2.2")
    formula = Given("L_u", max(moment.unbraced, free), INCH) + 1.5 * Given("L_tip", free, INCH)
    return Step("L_b", formula, INCH, "Unbraced length, with the free tip counted 2.5 times")


def unbraced_at(x: float, region: Region, bracing: Mapping[int, Edge], angle: Given | None) -> Step | None:
    """The longer unbraced length of the two flanges at `x`, along the member. None where both are held there."""
    lengths, held = [], []
    for edge in bracing.values():
        if isinstance(edge, tuple):
            around = [(a, b) for a, b in _between_braces(edge, region) if a - _AT_BRACE <= x <= b + _AT_BRACE]
            lengths.append(max(end - start for start, end in around))
            held.append(any(abs(x - brace) <= _AT_BRACE for brace in edge))
        else:
            lengths.append(min(_spacing(edge), region.length))
            held.append(edge == BRACED)
    if all(held):
        return None
    length = Given("L_plan", max(lengths), INCH) / cos(angle) if angle else Term(max(lengths))
    return Step("L_b", length, INCH, "Longer unbraced length of a flange", "J10.4")
