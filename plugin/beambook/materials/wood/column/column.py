"""The checks of a wood post or stud: the NDS's clauses for axial members, put together for one section."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property

from beambook.calc.check import Check
from beambook.calc.expression import Given, Step, Term
from beambook.calc.rounding import INCH
from beambook.inputs.problems import Refusal
from beambook.materials.column import UNITY, Axis, Forces, Standing, Stiffness, buckled
from beambook.materials.remembered import remembered
from beambook.materials.seat import Plate
from beambook.materials.section import Adjusted, Requirement
from beambook.materials.wood.column import plies
from beambook.materials.wood.column.adjusted import AdjustedValues
from beambook.materials.wood.column.description import WoodColumnDescription
from beambook.materials.wood.column.rules import PostRules
from beambook.materials.wood.section import WoodSection
from beambook.standards.asce7.load_types import WIND, Acting
from beambook.standards.nds import bending, built_up, columns, combined, shear, tension
from beambook.standards.sdpws import studs

_SHEATHING = (
    "Sheathe the outside with blocked wood structural panels at least 3/8 in thick, nailed with 8d common at 6 in on "
    "edges and 12 in elsewhere, and the inside with 1/2 in gypsum board (SDPWS 3.1.1.1)."
)


class WoodColumn:
    """A `Column`. Plies bend about the weak axis each on its own, and buckle that way too unless they are fastened."""

    def __init__(self, rules: PostRules, section: WoodSection, standing: Standing) -> None:
        self._coefficient = rules.column_coefficient
        self.section = section
        self.standing = standing
        self.adjusted = AdjustedValues(rules, section, standing)
        self.self_weight = section.self_weight
        self.end_area = section.area
        self.fastening = standing.fastening if section.plies > 1 and Axis.WEAK in standing.lengths else ""
        if self.fastening:
            plies.refuse_if_impossible(self.fastening, section.plies, section.size.width)
        if standing.wall_stud_factor and section.size.nominal not in studs.WALL_STUD_FACTORS:
            raise Refusal("The wall stud factor is for sawn studs from 2x4 to 2x12. Remove it.", "wall_stud_factor")

    def __str__(self) -> str:
        return str(self.section)

    @property
    def product(self) -> str:
        return self.section.product

    @property
    def description(self) -> WoodColumnDescription:
        return WoodColumnDescription(self.section, self.standing, self.fastening, self.adjusted)

    @property
    def warnings(self) -> Sequence[str]:
        return list(self.section.cautions(lambda check: ()))

    def values(self) -> dict[str, float]:
        return self.section.values()

    # The section.

    @property
    def offset_axes(self) -> Sequence[Axis]:
        """The standard has no rule for bending across a stack of plies."""
        return [Axis.STRONG] if self.section.plies > 1 else list(Axis)

    @remembered
    def side(self, axis: Axis) -> Given:
        section = self.section
        if axis is Axis.STRONG:
            return section.depth
        return Step("b_all", section.width, INCH, "Thickness of all plies") if section.plies > 1 else section.b

    def _one_ply(self, axis: Axis) -> Given:
        return self.section.depth if axis is Axis.STRONG else self.section.b

    def _property(self, letter: str, axis: Axis) -> Term:
        return self.section.all_plies(self.section.properties[f"{letter}_{'x' if axis is Axis.STRONG else 'y'}"])

    def stiffness(self, axis: Axis, acting: Acting) -> Stiffness:
        bending = self.adjusted.e(axis) * self._property("I", axis)
        if self.standing.wall_stud_factor and axis is Axis.STRONG and acting & WIND:
            bending *= studs.wall_stud_factor(self.section.size.nominal or (0, 0))
        return Stiffness(bending, self.section.shear_stiffness)

    @property
    def own_plate(self) -> Plate:
        return Plate("the studs' own wood", self.section.reference.fc_perp)

    def duration(self, acting: Acting) -> Given:
        return self.section.duration(acting)

    # Buckling, NDS 3.7.1 and 15.3.

    @remembered
    def _effective_length(self, axis: Axis) -> Step:
        unbraced, factor = self.standing.lengths[axis]
        return columns.effective_length(Given("K_e", factor), Given(f"ℓ_{axis.number}", unbraced, INCH), axis.number)

    @cached_property
    def _slenderness(self) -> dict[Axis, Step]:
        side = self.side if self.fastening else self._one_ply
        return {
            axis: columns.slenderness_ratio(self._effective_length(axis), side(axis), axis.number)
            for axis in self.standing.lengths
        }

    def slenderness(self) -> Mapping[str, Check]:
        """The limit on R_B is beyond that on the column in all but the thinnest pieces, and is listed if it fails."""
        checks = {f"{axis} axis": Check(ratio, columns.MOST_SLENDER) for axis, ratio in self._slenderness.items()}
        if (ratio := self.adjusted.beam_slenderness) and ratio.value > bending.MOST_SLENDER.value:
            checks["in bending"] = Check(ratio, bending.MOST_SLENDER)
        return checks

    @remembered
    def _as_solid(self, axis: Axis) -> Step:
        return columns.critical_buckling_value(self.adjusted.e_min(axis), self._slenderness[axis], axis.number)

    @remembered
    def _buckling_value(self, axis: Axis) -> Step:
        if axis is Axis.WEAK and self.fastening:
            coefficient = built_up.fastening_coefficient(self.fastening)
            return built_up.buckling_value_across_plies(coefficient, self._as_solid(axis))
        return self._as_solid(axis)

    def _stability(self, axis: Axis, fc_star: Term) -> Step:
        factor = columns.stability_factor(self._as_solid(axis), fc_star, self._coefficient, axis.number)
        if axis is Axis.STRONG or not self.fastening:
            return factor
        coefficient = built_up.fastening_coefficient(self.fastening)
        return built_up.stability_across_plies(coefficient, factor, self._stability_of_one_ply(fc_star))

    def _stability_of_one_ply(self, fc_star: Term) -> Step | None:
        """None if it is too slender to stand alone."""
        ratio = columns.slenderness_ratio(self._effective_length(Axis.WEAK), self.section.b, "2,ply")
        if ratio.value > columns.MOST_SLENDER.value:
            return None
        critical = columns.critical_buckling_value(self.adjusted.e_min(Axis.WEAK), ratio, "2,ply")
        return columns.stability_factor(critical, fc_star, self._coefficient, "2,ply")

    @remembered
    def _compression_value(self, acting: Acting) -> Adjusted:
        fc_star, factors = self.adjusted.compression(acting)
        stability = columns.governing_stability([self._stability(axis, fc_star) for axis in self._slenderness])
        return columns.compression_value(fc_star, stability), (*factors, stability)

    # One force at a time.

    def compression(self, force: Given, acting: Acting) -> Check:
        return Check(self._compression_stress(force), *self._compression_value(acting))

    @remembered
    def _compression_stress(self, force: Given) -> Step:
        return columns.compression_stress(force, self.section.area)

    def end_bearing(self, force: Given, area: Term, acting: Acting) -> Check:
        return Check(columns.end_grain_stress(force, area), *self.adjusted.compression(acting))

    def tension(self, force: Given, acting: Acting) -> Check:
        return Check(tension.tension_stress(force, self.section.area), *self.adjusted.tension(acting))

    def bending(self, axis: Axis, moment: Given, acting: Acting) -> Check:
        adjusted = self.adjusted.bending(axis, acting)
        return Check(self._bending_stress(axis, moment), adjusted.value, adjusted.factors)

    def _bending_stress(self, axis: Axis, moment: Given) -> Step:
        return combined.side_stress(moment, self._property("S", axis), axis.number)

    def shear(self, axis: Axis, force: Given, acting: Acting) -> Check:
        return Check(
            shear.shear_stress(force, self.section.area, self.section.wood.code), *self.adjusted.shear(axis, acting)
        )

    # Axial force with bending, NDS 3.9 and 15.4.

    def _bent(self, axis: Axis, stress: Given, forces: Forces) -> combined.Bending | None:
        moment, offset = forces.moments.get(axis), forces.offsets.get(axis)
        if not (moment or offset):
            return None
        return combined.Bending(
            moment and self._bending_stress(axis, moment),
            offset and combined.offset_stress(stress, offset, self._one_ply(axis), axis.number),
            self.adjusted.bending(axis, forces.acting).value,
        )

    def compression_with_bending(self, forces: Forces) -> Check:
        fc = self._compression_stress(forces.axial)
        edgewise, flatwise = (self._bent(axis, fc, forces) for axis in Axis)
        r1, r2 = (
            combined.column_buckling_share(fc, self._buckling_value(axis), axis.number)
            if axis in self._slenderness
            else None
            for axis in Axis
        )
        critical = self.adjusted.beam_buckling_value
        rb = combined.lateral_buckling_share(edgewise, critical) if edgewise and critical else None
        sideways = combined.sideways_buckling(r2, rb) if rb else r2
        if shares := [share for share in (r1, sideways) if share and share.value >= 1]:
            return buckled(max(shares, key=lambda share: share.value))
        fc_adjusted, _ = self._compression_value(forces.acting)
        total = combined.interaction(fc, fc_adjusted, edgewise, flatwise, r1, r2, rb)
        return Check(total, UNITY)

    def tension_with_bending(self, forces: Forces) -> Check:
        """The worse of the two faces."""
        ft = tension.tension_stress(forces.axial, self.section.area)
        bent = {axis: found for axis in Axis if (found := self._bent(axis, ft, forces))}
        values = {axis: self.adjusted.bending(axis, forces.acting) for axis in bent}
        pairs = [(found.total, values[axis].without_stability) for axis, found in bent.items()]
        faces = [tension.tension_face(ft, self.adjusted.tension(forces.acting)[0], *pairs)]
        if Axis.STRONG in bent:
            flatwise = pairs[1] if Axis.WEAK in bent else None
            fb, value = bent[Axis.STRONG].total, values[Axis.STRONG].without_volume
            faces.append(tension.compression_face(ft, fb, value, flatwise))
        return Check(max(faces, key=lambda face: face.value), UNITY)

    # For reports.

    def requirements(self, end_bearings: Sequence[Check]) -> Iterator[Requirement]:
        section = self.section
        if self.fastening:
            yield Requirement(
                *plies.fastening_told(self.fastening, section.plies, section.b.value, section.depth.value)
            )
        elif section.plies > 1:
            text = f"Use {section.plies} full-length plies, nailed together and all in full bearing at both ends."
            yield Requirement(text, "")
        if self.standing.wall_stud_factor:
            yield Requirement(_SHEATHING, "blocked panels and gypsum")
        if any(check.demand.value > columns.most_without_bearing_plate(check.capacity).value for check in end_bearings):
            text = "Bear each end on a steel plate: the end grain is stressed beyond 0.75 Fc* (NDS 3.10.1.3)."
            yield Requirement(text, "steel bearing plates")
