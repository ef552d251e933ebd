"""A post of pipe or HSS."""

from collections.abc import Mapping, Sequence
from functools import cached_property, reduce
from operator import add

from beambook.calc.check import Check
from beambook.calc.expression import Given, Step, Term, greater
from beambook.calc.rounding import IN_LB, INCH, NONE, fixed
from beambook.inputs.problems import Refusal
from beambook.materials.column import UNITY, Axis, Forces, Standing, Stiffness, buckled
from beambook.materials.section import Requirement
from beambook.materials.steel.flexure import Flexure, unit_gradient
from beambook.materials.steel.post.description import SteelColumnDescription
from beambook.materials.steel.section import SteelSection
from beambook.materials.steel.shapes import ShapeKind
from beambook.materials.steel.shear import allowable_shear
from beambook.standards.aisc import b_design, d_tension, e_compression, h_combined
from beambook.standards.aisc.b_design import E, allowable_strength
from beambook.standards.asce7.load_types import Acting


def refuse_unless_hollow(kind: ShapeKind, key: str) -> None:
    if not kind.is_hollow:
        raise Refusal(f"A steel post is a pipe or an HSS. A {kind.words} is not covered.", key)


class SteelColumn:
    """A `Column`. Steel takes no load duration factor, so no strength depends on what is `acting`."""

    end_area = None

    def __init__(self, section: SteelSection, standing: Standing) -> None:
        refuse_unless_hollow(section.kind, "size")
        self.section, self.standing = section, standing
        self.self_weight, self.product = section.weight, section.product
        self._axes = {Axis.STRONG: section.x, Axis.WEAK: section.y}
        self._lengths = {
            axis: e_compression.effective_length(
                self._axes[axis].letter, Given("K", length.factor, NONE), Given("L", length.unbraced, INCH)
            )
            for axis, length in standing.lengths.items()
        }
        self._ratios: list[Term] = [
            e_compression.slenderness(self._axes[axis].letter, length, self._axes[axis].radius)
            for axis, length in self._lengths.items()
        ]
        self._moments: dict[Axis, Step] = {}

    def __str__(self) -> str:
        return str(self.section)

    @property
    def description(self) -> SteelColumnDescription:
        return SteelColumnDescription(self.section)

    def values(self) -> dict[str, float]:
        return self.section.values()

    def duration(self, acting: Acting) -> None:
        return None

    def end_bearing(self, force: Given, area: Term, acting: Acting) -> None:
        return None

    @property
    def offset_axes(self) -> Sequence[Axis]:
        lengths = self.standing.lengths
        is_alike = self.section.depth.value == self.section.width.value
        return [Axis.STRONG] if is_alike and lengths.get(Axis.STRONG) == lengths.get(Axis.WEAK) else list(Axis)

    def side(self, axis: Axis) -> Given:
        return self._axes[axis].depth

    @property
    def own_plate(self) -> None:
        return None

    def stiffness(self, axis: Axis, acting: Acting) -> Stiffness:
        return Stiffness(E * self._axes[axis].inertia)

    def slenderness(self) -> Mapping[str, Check]:
        """AISC 360 sets no limit. It advises one, which is among the `warnings`."""
        return {}

    def compression(self, force: Given, acting: Acting) -> Check:
        return Check(force, self._compression, (e_compression.SAFETY,))

    def tension(self, force: Given, acting: Acting) -> Check:
        return Check(force, self._tension, (d_tension.SAFETY,))

    def bending(self, axis: Axis, moment: Given, acting: Acting) -> Check:
        return Check(moment, self._moment(axis))

    def shear(self, axis: Axis, force: Given, acting: Acting) -> Check:
        allowable, safety = allowable_shear(self.section, self._axes[axis])
        return Check(force, allowable, (safety,))

    def compression_with_bending(self, forces: Forces) -> Check:
        moments = []
        for axis, moment in self._first_order(forces).items():
            about = self._axes[axis]
            if axis in self._lengths:
                critical = h_combined.elastic_buckling_load(about.letter, about.inertia, self._lengths[axis])
                share = h_combined.buckling_share(about.letter, forces.axial, critical)
                if share.value >= 1:
                    return buckled(share)
                moment = h_combined.amplified_moment(about.letter, h_combined.amplifier(about.letter, share), moment)
            moments.append((moment, self._moment(axis)))
        return Check(h_combined.interaction(forces.axial, self._compression, moments), UNITY)

    def tension_with_bending(self, forces: Forces) -> Check:
        moments = [(moment, self._moment(axis)) for axis, moment in self._first_order(forces).items()]
        return Check(h_combined.interaction(forces.axial, self._tension, moments), UNITY)

    def requirements(self, end_bearings: Sequence[Check]) -> Sequence[Requirement]:
        return [Requirement("Fit a cap plate and a base plate. Neither is checked here.", "cap and base plates")]

    @property
    def warnings(self) -> list[str]:
        most, advised = max((ratio.value for ratio in self._ratios), default=0), e_compression.ADVISED_SLENDERNESS
        slender = f"The slenderness ratio is {fixed(most)}. AISC 360 advises no more than {advised} (E2)."
        return [slender] * (most > advised)

    def _first_order(self, forces: Forces) -> dict[Axis, Step]:
        moments = {}
        for axis, about in self._axes.items():
            parts: list[Term] = [forces.moments[axis]] if axis in forces.moments else []
            parts += [forces.axial * forces.offsets[axis]] if axis in forces.offsets else []
            if parts:
                name = f"First-order moment about {about.letter}"
                moments[axis] = Step(f"M_nt{about.letter}", reduce(add, parts), IN_LB, name, "Appendix 8")
        return moments

    def _moment(self, axis: Axis) -> Step:
        """What braces the weak axis also keeps the post from buckling sideways in bending."""
        if axis not in self._moments:
            flexure, weak = Flexure(self.section, self._axes[axis]), self.standing.lengths.get(Axis.WEAK)
            unbraced = Given("L_b", weak.unbraced * max(weak.factor, 1) if weak else 0.0, INCH, "Unbraced length")
            self._moments[axis] = flexure.allowable(unbraced, unit_gradient("taken at its least"))
        return self._moments[axis]

    @cached_property
    def _tension(self) -> Step:
        nominal = d_tension.tensile_yielding(self.section.f_y, self.section.area)
        return allowable_strength("T_c", nominal, d_tension.SAFETY, "Allowable tension")

    @cached_property
    def _compression(self) -> Step:
        f_y = self.section.f_y
        if self._ratios:
            stress = e_compression.nominal_stress(
                f_y, e_compression.elastic_buckling_stress(reduce(greater, self._ratios))
            )
        else:
            stress = Step("F_n", f_y, f_y.unit, "Nominal stress, braced throughout", "E3")
        area = self._tube_area(stress) if self.section.kind is ShapeKind.TUBE else self._round_area()
        nominal = e_compression.nominal_strength(stress, area)
        return allowable_strength("P_c", nominal, e_compression.SAFETY, "Allowable compression")

    def _tube_area(self, stress: Step) -> Given:
        s = self.section
        limit = b_design.tube_wall_limit_in_compression(s.f_y)
        walls: list[tuple[Term, Term]] = []
        for flat in (s.h, s.b):
            ratio = b_design.wall_slenderness_in_compression(flat, s.t)
            if effective := e_compression.effective_width(flat, ratio, limit, s.f_y, stress):
                walls.append((flat, effective))
        return e_compression.tube_effective_area(s.area, s.t, walls) if walls else s.area

    def _round_area(self) -> Given:
        s = self.section
        if s.wall.ratio.value <= b_design.round_wall_limit_in_compression(s.f_y).value:
            return s.area
        return e_compression.round_effective_area(s.area, s.wall.ratio, s.f_y)
