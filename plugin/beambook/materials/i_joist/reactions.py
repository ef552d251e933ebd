"""Which of a maker's reference reactions a support takes."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from beambook.calc.dimensions import inches
from beambook.calc.expression import Given, Step, Term, greater
from beambook.calc.rounding import INCH, POUND
from beambook.inputs.problems import Refusal
from beambook.materials.demands import Force
from beambook.materials.i_joist.joist import Bearing, Joist
from beambook.standards.nds.i_joists import reaction_between
from beambook.statics.superposition import Spread

_MATCH = 0.01  # inches: 89 mm is 3-1/2 in


class JoistSupport(NamedTuple):
    """A support as a maker's table sees it. `least` is the shortest bearing that the maker allows there."""

    length: float
    least: float
    is_intermediate: bool
    has_stiffeners: bool


def support_of(joist: Joist, force: Force) -> JoistSupport:
    """Raises a Refusal where the maker lists no reaction.

    The support of an overhang needs an intermediate bearing's length. It takes the higher, intermediate reaction only
    if the joist runs at least its depth past the bearing.
    """
    values, seat = joist.values, force.seat
    name = f"A {joist.series}" if joist.series else "By its `values`, the joist"
    if not force.is_end and not values.intermediate:
        raise Refusal(f"The joist runs on past {force.place}, so its `values` need `intermediate` reactions.", "values")
    is_intermediate = not force.is_end and force.past >= joist.depth
    listed = values.intermediate if is_intermediate else values.end
    least = max(listed[0].length, 0 if force.is_end else values.intermediate[0].length)
    if force.length < least - _MATCH:
        where = "at an end" if force.is_end else "between spans or at an overhang"
        fix = "Lengthen it."
        if seat and seat.hanger:
            fix = f"Give the hanger's seat, like `{{hanger: true, length: {max(least, 2):g} in}}`."
        has = f"{force.place} has {inches(force.length)} in"
        raise Refusal(f"{name} needs at least {inches(least)} in of bearing {where}, but {has}. {fix}", "bearing")
    has_stiffeners = listed[0].plain is None or bool(seat and seat.stiffeners)
    return JoistSupport(force.length, least, is_intermediate, has_stiffeners)


def through_the_joist(force: Force) -> Force:
    """The reaction less the point loads right over its support, which squash blocks carry (NDS 7.4.6).

    A hanger has no room for such blocks.
    """
    analysis = force.analysis
    is_over = [not case.lines and all(point.at == force.x for point in case.points) for case in analysis.cases]
    if not any(is_over) or not force.seat or force.seat.hanger:
        return force
    supports = [region.start for region in analysis.regions if region.left is not None]
    number = supports.index(force.x) if force.x in supports else len(supports)

    def most_of(wanted: bool) -> float:
        each = zip(is_over, analysis.solutions, strict=True)
        reactions = [solution.reactions[number] if over == wanted else 0.0 for over, solution in each]
        return Spread(analysis.cases, reactions).extreme(force.combination.factors, 1)

    # Where the whole reaction is uplift, `force` has none of it, and the joist may still press on the support.
    whole = Step("R_all", Term(force.given.value or most_of(True) + most_of(False)), POUND, "Reaction, from the solver")
    blocked = Step("P_s", Term(most_of(True)), POUND, "Its part from the load on squash blocks", "7.4.6")
    net = whole - blocked
    return force._replace(given=Step("R", net if net.value >= 0 else greater(net, 0), POUND, "Reaction of the joist"))


def reference_reaction(joist: Joist, support: JoistSupport) -> Step:
    """Between two lengths that the maker lists, it is interpolated. A bearing longer than all gains nothing."""
    listed: Sequence[Bearing] = joist.values.intermediate if support.is_intermediate else joist.values.end
    name = f"{'Intermediate' if support.is_intermediate else 'End'} reaction"
    stiffeners = "with stiffeners" if support.has_stiffeners else "no stiffeners"

    def given(which: str, bearing: Bearing) -> tuple[Given, Given]:
        reaction = bearing.reaction(support.has_stiffeners)
        return Given(f"ℓ_{which}", bearing.length, INCH), Given(f"R_{which}", reaction, POUND)

    for shorter, longer in pairwise(listed):
        if shorter.length < support.length < longer.length:
            length = Given("ℓ_b", support.length, INCH)
            return reaction_between(length, given("short", shorter), given("long", longer), f"{name}, {stiffeners}")
    bearing = next((bearing for bearing in reversed(listed) if bearing.length <= support.length), listed[0])
    name = f"{name} on {inches(bearing.length)} in, {stiffeners}"
    return Step("R_r", Term(bearing.reaction(support.has_stiffeners)), POUND, name, "7.4.1")
