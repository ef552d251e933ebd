"""SDPWS 4.2: wood diaphragms. Their sides are in feet and their unit shear in plf. Deflections are in inches."""

import math
from collections.abc import Sequence

from beambook.calc.expression import Given, Step, Term, total
from beambook.calc.rounding import INCH, NONE, PLF, POUND, Unit
from beambook.standards.sdpws.capacity import SdpwsEdition

LONGEST_CANTILEVER = 6.0
"""A diaphragm that runs farther past its last wall line is an open front, which needs another analysis."""
_NAILS = Unit("", 1)


def aspect_ratio(span: Term, depth: Term) -> Step:
    return Step("r_LW", span / depth, NONE, "Span over depth")


def most_aspect_ratio(is_blocked: bool, edition: SdpwsEdition) -> Given:
    clause = edition.clause("Table 4.2.4", "Table 4.2.2")
    return Given("r_max", 4 if is_blocked else 3, NONE, "Limit on span over depth", clause)


def needs_thick_framing(nail: str, boundary: float, other_edges: float) -> bool:
    """Whether the framing at adjoining panel edges must be 3x (4.2.7.1, or 4.2.8.1 of 2021)."""
    return boundary <= 2.5 or (nail == "10d" and other_edges <= 3)


def unit_shear(shear: Term, depth: Term) -> Step:
    return Step("v", shear / depth, PLF, "Unit shear")


def chord_force(moment: Term, depth: Term) -> Step:
    """`moment` is in ft-lb."""
    return Step("T", moment / depth, POUND, "Chord force")


def splice_nails(force: Term, nail: Term) -> tuple[Step, int]:
    """The nails that each lap of a top plate's splice needs, as worked out and rounded up. `nail` is adjusted."""
    needed = Step("n", force / nail, _NAILS, "Nails needed in each lap")
    return needed, math.ceil(needed.value - 1e-9)


def splice_slip(force: Term, nails: Term, diameter: Term) -> Step:
    """Both laps of a splice slip, each by the load-slip modulus of NDS 11.3.6."""
    return Step("Δ_c", 2 * force / (180_000 * diameter**1.5 * nails), INCH, "Slip of a chord splice", "11.3.6")


def deflection_terms(
    shear: Term,
    span: Term,
    depth: Term,
    chord_stiffness: Term,
    stiffness: Term,
    splices: Sequence[tuple[Term, Term]],
    is_cantilever: bool = False,
) -> tuple[Step, Step, Step]:
    """The deflections from bending, shear and splice slip, under a uniform load.

    `chord_stiffness` is EA in lb, and `stiffness` is G_a in kips/in. `splices` has, for each splice in either chord,
    its distance from the nearest support and its slip.
    """
    slips = total(distance * slip for distance, slip in splices)
    if is_cantilever:
        bending = 3 * shear * span**3 / (chord_stiffness * depth)
        racking, slip = 0.5 * shear * span / (1000 * stiffness), slips / depth
    else:
        bending = 5 * shear * span**3 / (8 * chord_stiffness * depth)
        racking, slip = 0.25 * shear * span / (1000 * stiffness), slips / (2 * depth)
    clause = "SDPWS Table 4.2.3" if is_cantilever else "SDPWS Eq. 4.2-1"
    return (
        Step("δ_b", bending, INCH, "Deflection from bending", clause),
        Step("δ_s", racking, INCH, "Deflection from shear and nail slip", clause),
        Step("δ_c", slip, INCH, "Deflection from the chords' splices", clause),
    )


def diaphragm_deflection(terms: Sequence[Term]) -> Step:
    return Step("δ_dia", total(terms), INCH, "Deflection of the diaphragm", "SDPWS Eq. 4.2-1")
