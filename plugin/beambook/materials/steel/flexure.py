"""The bending strength of a section about one axis: which limit states of chapter F apply to it."""

from functools import cached_property

from beambook.calc.expression import Given, Step, Term
from beambook.calc.rounding import NONE, fixed
from beambook.inputs.problems import Refusal
from beambook.materials.steel.section import AboutAxis, PlateElement, SteelSection
from beambook.materials.steel.shapes import ShapeKind
from beambook.standards.aisc import f_flexure, f_hollow
from beambook.standards.aisc.b_design import allowable_strength


def unit_gradient(reason: str) -> Step:
    return Step("C_b", Term(1), NONE, f"Moment gradient factor ({reason})", "F1")


class Flexure:
    """Raises a Refusal for a section that needs a clause which is not covered. A rolled shape bends about x alone."""

    def __init__(self, section: SteelSection, axis: AboutAxis) -> None:
        self.section, self.axis = section, axis
        self.elements: tuple[PlateElement, ...]
        if section.kind.is_round:
            self.elements = (section.wall,)
            self.clause, self._local = "F8", self._round_buckling(*self.elements)
        elif section.kind is ShapeKind.TUBE:
            self.elements = (section.flange(axis), section.web(axis))
            self.clause, self._local = "F7", self._tube_buckling(*self.elements)
        else:
            self.elements = (section.flange(axis), section.web(axis))
            self._local = self._rolled_buckling(*self.elements)
            self.clause = "F3" if self._local else "F2"

    @cached_property
    def plastic(self) -> Step:
        kind = self.section.kind
        clause = "Eq. F8-1" if kind.is_round else "Eq. F7-1" if kind is ShapeKind.TUBE else "Eq. F2-1"
        return f_flexure.plastic_moment(self.section.f_y, self.axis.plastic, clause)

    @cached_property
    def lengths(self) -> tuple[Step, ...]:
        """L_p and L_r. A section that is no deeper than wide cannot buckle sideways, and has neither."""
        s = self.section
        if not s.kind.is_hollow:
            return f_flexure.yielding_length(s.y.radius, s.f_y), f_flexure.inelastic_length(
                s.r_ts, s.f_y, self._torsion
            )
        if self.axis.depth.value <= s.width.value:
            return ()
        return (
            f_hollow.yielding_length(s.y.radius, s.j, s.area, self.plastic),
            f_hollow.inelastic_length(s.y.radius, s.j, s.area, s.f_y, s.x.elastic),
        )

    def can_buckle(self, unbraced: float) -> bool:
        """Whether lateral-torsional buckling applies over this length."""
        return bool(self.lengths) and unbraced > self.lengths[0].value

    def buckling(self, l_b: Given, c_b: Term) -> Step:
        """The moment of lateral-torsional buckling, over a length that `can_buckle`."""
        s, (l_p, l_r) = self.section, self.lengths
        if l_b.value <= l_r.value:
            clause = "F7.4" if s.kind.is_hollow else "Eq. F2-2"
            return f_flexure.inelastic_buckling(c_b, self.plastic, s.f_y, s.x.elastic, l_b, l_p, l_r, clause)
        if s.kind.is_hollow:
            return f_hollow.elastic_buckling(c_b, l_b, s.y.radius, s.j, s.area)
        return f_flexure.elastic_buckling(f_flexure.critical_stress(c_b, l_b, s.r_ts, self._torsion), s.x.elastic)

    def allowable(self, l_b: Given, c_b: Term) -> Step:
        if not self.can_buckle(l_b.value):
            return self.braced
        return self._allowable([self.plastic, self.buckling(l_b, c_b), *self._local])

    @cached_property
    def braced(self) -> Step:
        """The allowable moment where the section cannot buckle sideways."""
        return self._allowable([self.plastic, *self._local])

    def _allowable(self, limit_states: list[Step]) -> Step:
        nominal = f_flexure.nominal_moment(limit_states, self.clause)
        return allowable_strength(f"M_c{self.axis.letter}", nominal, f_flexure.SAFETY, "Allowable moment")

    @cached_property
    def _torsion(self) -> Step:
        s = self.section
        c = f_flexure.channel_coefficient(s.h_o, s.y.inertia, s.c_w) if s.kind.is_channel else f_flexure.W_COEFFICIENT
        return f_flexure.torsion_ratio(s.j, c, s.x.elastic, s.h_o)

    def _rolled_buckling(self, flange: PlateElement, web: PlateElement) -> list[Step]:
        s = self.section
        if not web.is_compact:
            raise self._not_covered(web)
        if flange.is_compact:
            return []
        if flange.is_slender or s.kind.is_channel:
            raise self._not_covered(flange)
        return [f_flexure.noncompact_flange(self.plastic, s.f_y, s.x.elastic, flange.ratio, flange.limits)]

    def _tube_buckling(self, flange: PlateElement, web: PlateElement) -> list[Step]:
        s, axis, states = self.section, self.axis, []
        if web.is_slender:
            raise self._not_covered(web)
        if flange.is_slender:
            flat = s.flats(axis)[0]
            effective = f_hollow.effective_flange_width(flat, s.t, flange.ratio, s.f_y)
            modulus = f_hollow.effective_modulus(axis.inertia, flat, effective, s.t, axis.depth)
            states.append(f_hollow.slender_flange(s.f_y, modulus))
        elif not flange.is_compact:
            states.append(f_hollow.noncompact_flange(self.plastic, s.f_y, axis.elastic, flange.ratio, flange.limits))
        if not web.is_compact:
            states.append(f_hollow.noncompact_web(self.plastic, s.f_y, axis.elastic, web.ratio, web.limits))
        return states

    def _round_buckling(self, wall: PlateElement) -> list[Step]:
        if wall.is_slender:
            raise self._not_covered(wall)
        if wall.is_compact:
            return []
        return [f_hollow.noncompact_round_wall(wall.ratio, self.section.f_y, self.axis.elastic)]

    def _not_covered(self, element: PlateElement) -> Refusal:
        limit = element.limits[element.is_slender].value
        return Refusal(
            f"At {self.section.f_y.value / 1000:g} ksi the {element.name} of {self.section.shape} is {element.rating} "
            f"in bending: its slenderness is {fixed(element.ratio.value, 1)}, over {fixed(limit, 1)} (AISC 360 Table "
            f"B4.1b). That is not covered. Use a shape with a thicker {element.name}.",
            "size",
        )
