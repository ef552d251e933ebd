"""A steel shape as the section of a beam."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property, partial

from beambook.calc.check import Check
from beambook.calc.dimensions import feet_and_inches
from beambook.calc.expression import Given, Step, Term
from beambook.calc.rounding import INCH, POUND, fixed
from beambook.materials.demands import BeamFinding, Force, Moment
from beambook.materials.section import Description, Findings, LocalCheck, Requirement
from beambook.materials.steel.beam import web
from beambook.materials.steel.beam.bending import bending
from beambook.materials.steel.beam.bracing import FREE_TOP_FLANGE
from beambook.materials.steel.beam.description import SteelDescription
from beambook.materials.steel.flexure import Flexure
from beambook.materials.steel.section import SteelSection
from beambook.materials.steel.shapes import ShapeKind
from beambook.materials.steel.shear import allowable_shear
from beambook.standards.aisc.b_design import E
from beambook.standards.asce7.load_types import Acting


class SteelBeam:
    """`restrained` says that the flange under each point load cannot rotate."""

    plies = 1
    stiffness_factors = ()
    shear_stiffness = None
    deflection_clause = "L2"
    shear_relief = None
    is_repetitive = False
    is_cambered = False
    edges_interact = True

    def __init__(self, section: SteelSection, restrained: bool) -> None:
        self.section, self.restrained = section, restrained
        self.size, self.depth, self.self_weight = section.shape, section.depth, section.weight
        self.product = section.product
        self.flexure = Flexure(section, section.x)
        self.bending_stiffness = E * section.x.inertia

    def __str__(self) -> str:
        return str(self.section)

    @property
    def width(self) -> Term:
        """A tube touches its support with its flat alone. A round shape is seated as its requirements say."""
        return self.section.b if self.section.kind is ShapeKind.TUBE else self.section.width

    @property
    def can_buckle(self) -> bool:
        return bool(self.flexure.lengths)

    @cached_property
    def at_supports(self) -> Mapping[str, LocalCheck]:
        return self._of_rolled_shapes(
            web_buckling=partial(web.buckling, self.section),
            flange_bending=partial(web.flange_bending, self.section),
            bearing_length=partial(web.bearing_length, self.section),
        )

    @cached_property
    def under_loads(self) -> Mapping[str, LocalCheck]:
        return self._of_rolled_shapes(web_sidesway=partial(web.sidesway, self.section, self.restrained))

    def _of_rolled_shapes(self, **more: LocalCheck) -> Mapping[str, LocalCheck]:
        if self.section.kind.is_hollow:
            return {}
        yielding, crippling = partial(web.yielding, self.section), partial(web.crippling, self.section)
        return {"web_yielding": yielding, "web_crippling": crippling, **more}

    @property
    def description(self) -> Description:
        return SteelDescription(self.flexure, self.restrained)

    def weight(self, length: float) -> Given:
        return Step("W", self.self_weight * Given("L_total", length, INCH) / 12, POUND, "Weight, whole member")

    def duration(self, acting: Acting) -> None:
        return None

    def bending(self, moment: Moment) -> BeamFinding:
        return bending(self.flexure, moment)

    def slenderness(self, moment: Moment) -> None:
        return None

    def shear(self, force: Given, acting: Acting) -> Check:
        return Check(force, *self._shear)

    @cached_property
    def _shear(self) -> tuple[Step, tuple[Given]]:
        allowable, safety = allowable_shear(self.section, self.section.x)
        return allowable, (safety,)

    def cautions(self, findings: Findings) -> Iterator[str]:
        check = max((finding.check for finding in findings("bending")), key=lambda check: check.value)
        is_free = any(factor.name == FREE_TOP_FLANGE for factor in check.factors)
        if is_free and check.capacity.value < self.flexure.braced.value:
            yield (
                "Buckling sets its strength in a span whose top flange has no brace. AISC 360 takes the load to act at "
                "mid-depth, and load on a free top flange gives less strength. Brace that flange, or leave a margin."
            )

    def crushing_value(self, length: float, past: float) -> None:
        return None

    def carried(self, reaction: Force) -> Force:
        return reaction

    def why_it_fails(self, fails: Callable[[str], bool], forces: Iterable[Force]) -> Iterator[str]:
        if not self.section.kind.is_hollow and fails("flange_bending"):
            yield "Its flange is too thin to spread the reaction without a steel bearing plate."

    def requirements(self, findings: Findings, forces: Iterable[Force]) -> Iterator[Requirement]:
        kind, forces = self.section.kind, list(forces)
        if kind.is_round:
            yield Requirement("Seat it on a saddle or a plate as wide as itself at each support.", "saddles")
        elif kind.is_hollow:
            yield Requirement("Hold it against twisting at each support.", "")
        else:
            text = "Hold it against twisting at each support, by blocking, a pocket or full-depth stiffeners."
            yield Requirement(text, "no twist at supports")
        stiffened: dict[float, float] = {}
        for force in (force for force in forces if force.is_stiffened):
            stiffened[force.x] = max(stiffened.get(force.x, 0.0), force.given.value)
        for x, most in sorted(stiffened.items()):
            place = feet_and_inches(x)
            text = (
                f"Weld full-depth stiffeners to both sides of the web at {place}, sized for "
                f"{fixed(math.ceil(most))} lb."
            )
            yield Requirement(text, f"stiffeners at {place}")
        if kind.is_channel:
            yield Requirement("Keep it from twisting under its load: torsion is not checked.", "no torsion")
        if self.restrained and not kind.is_hollow and not all(force.is_reaction for force in forces):
            yield Requirement("Keep the top flange from rotating at each point load.", "flange restrained")

    def values(self) -> dict[str, float]:
        return self.section.values()
