"""SDPWS 4.3.2.2, or 4.3.5.2 of 2015: shear walls with force transfer around openings.

The standard asks for a rational analysis. This is Diekmann's, as APA's report T555 sets it out. Lengths are in feet.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from beambook.calc.expression import Step, Term, total
from beambook.calc.rounding import FOOT, INCH, NONE, PLF, POUND
from beambook.standards.sdpws import shear_walls

SHORTEST_PIER = 2.0
LEAST_SHEATHING = 1.0
"""The depth of sheathing that an opening needs over it and under it."""
_SOURCE = "APA T555"


class TransferForces(NamedTuple):
    """`straps` has the two corners of each opening in turn. `piers` and `corners` have a unit shear for each pier."""

    couple: Step
    over_openings: Step
    straps: tuple[Step, ...]
    piers: tuple[Step, ...]
    corners: tuple[Step, ...]


def transfer_forces(
    shear: Term, length: Term, height: Term, piers: Sequence[Term], openings: Sequence[Term], opening_height: Term
) -> TransferForces:
    """`openings` are the widths between the piers. `height` is the wall's own, without the floor."""
    if len(piers) != len(openings) + 1:
        raise ValueError("each opening lies between two piers")
    couple = Step("H", shear * height / length, POUND, "Couple at the wall's ends", _SOURCE)
    over = Step("v_a", couple / (height - opening_height), PLF, "Unit shear over and under the openings", _SOURCE)
    tributary: list[list[Step]] = [[] for _ in piers]
    pulls: list[list[Step]] = [[] for _ in piers]
    straps: list[Step] = []
    for index, width in enumerate(openings):
        for beside in (index, index + 1):
            number = len(straps) + 1
            share = width * piers[beside] / (piers[index] + piers[index + 1])
            told = f"opening {index + 1} at pier {beside + 1}"
            tributary[beside].append(Step(f"T_{number}", share, FOOT, f"Tributary length of {told}", _SOURCE))
            straps.append(Step(f"F_{number}", over * tributary[beside][-1], POUND, f"Strap force, {told}", _SOURCE))
            pulls[beside].append(straps[-1])
    in_piers = tuple(
        Step(f"v_{n}", shear / length * (total([pier, *lengths]) / pier), PLF, f"Unit shear in pier {n}", _SOURCE)
        for n, (pier, lengths) in enumerate(zip(piers, tributary, strict=True), 1)
    )
    corners = tuple(
        Step(f"v_c{n}", (unit * pier - total(forces)) / pier, PLF, f"Unit shear in the corners of pier {n}", _SOURCE)
        for n, (unit, pier, forces) in enumerate(zip(in_piers, piers, pulls, strict=True), 1)
    )
    return TransferForces(couple, over, tuple(straps), in_piers, corners)


def pier_factor(opening_height: Term, pier: Term) -> Step | None:
    """The factor on the capacity of a pier that is more than twice as high as it is long. Any other has none."""
    if opening_height.value <= 2 * pier.value:
        return None
    return Step("C_ar", 2 * pier / opening_height, NONE, "Aspect ratio factor of the pier", _SOURCE)


def wall_deflection(
    shears: Sequence[Term],
    piers: Sequence[Term],
    height: Term,
    above_sill: Term,
    stiffness: tuple[Term, Term],
    anchorage: Callable[[Term], Term],
) -> Step:
    """In inches. Each pier deflects twice, once for each of its sides. A side at an opening stands above the sill.

    `stiffness` has EA of an end post and G_a. `anchorage` gives the elongation under a pull.
    """
    sides = []
    for side in range(2 * len(piers)):
        shear, pier = shears[side // 2], piers[side // 2]
        tall = height if side in (0, 2 * len(piers) - 1) else above_sill
        terms = (
            shear_walls.bending_deflection(shear, tall, pier, stiffness[0]),
            shear_walls.shear_deflection(shear, tall, stiffness[1]),
            shear_walls.rocking_deflection(tall, anchorage(shear * tall), pier),
        )
        name = f"Deflection of pier {side // 2 + 1}, from its {'last' if side % 2 else 'first'} side"
        sides.append(Step(f"δ_{side + 1}", total(term.formula for term in terms), INCH, name, "SDPWS Eq. 4.3-1"))
    return Step("δ_sw", total(sides) / len(sides), INCH, "Deflection of the wall, the mean of its piers", _SOURCE)
