"""Posts and studs of LVL, PSL and LSL."""

from collections.abc import Iterable, Sequence

from beambook.calc.expression import Given, Step
from beambook.calc.rounding import INCH, NONE
from beambook.inputs.problems import Refusal
from beambook.materials.column import Axis
from beambook.materials.tables import Row, table
from beambook.materials.wood.column.rules import PostRules
from beambook.materials.wood.composite import catalog
from beambook.materials.wood.composite.section import UNKNOWN_DEPTH_EXPONENT, CompositeSection
from beambook.materials.wood.reference import Reference
from beambook.materials.wood.section import WoodSection
from beambook.materials.wood.size import WoodSize
from beambook.standards.nds import composite

_STEEPEST_LENGTH_EXPONENT = 0.125  # on Ft, of the makers that were found to publish one
_TESTED_LENGTH = 48
_STUD_DEPTHS = (3.5, 5.5, 7.25, 9.25, 11.25)
_SQUARISH = ((3.5, 3.5), (3.5, 5.25), (3.5, 7), (5.25, 5.25), (5.25, 7), (7, 7))
_STUDS = {"lvl": [(1.75, d) for d in _STUD_DEPTHS], "psl": [], "lsl": [(1.5, d) for d in _STUD_DEPTHS[:3]]}
_POSTS = {"lvl": _SQUARISH, "psl": _SQUARISH, "lsl": tuple((3.5, d) for d in _STUD_DEPTHS[:3])}


class CompositePost(PostRules):
    """Which way the veneers or strands lie in a post is not known, so both axes take the lower Fb."""

    section_type = CompositeSection

    def _row(self, size: WoodSize) -> Row:
        grade = catalog.lookup(self.wood.name, self.wood.grade, size).grade
        for row in table("composite_axial"):
            if row["name"] == grade:
                return row
        raise Refusal(f"{grade} has no listed values as a post. Give the published figures under `values`.", "grade")

    def listed(self, size: WoodSize) -> Reference:
        on_edge, row = catalog.lookup(self.wood.name, self.wood.grade, size), self._row(size)
        limit = f"The maker limits {on_edge.grade} to an Fc of {row['Fc_as_column']} psi as a column."
        either_way_round = row["Fv_flat"] and (size.width == size.depth or row["takes_depth_factor"])
        return on_edge._replace(
            fb=min(on_edge.fb, float(row["Fb_flat"])),
            fv=float(row["Fv_flat"]) if either_way_round else on_edge.fv,
            fc=float(row["Fc_as_column"]) if row["Fc_as_column"] else on_edge.fc,
            ft=float(row["Ft"]) if row["Ft"] else None,
            depth_factor_cap=on_edge.depth_factor_cap if row["takes_depth_factor"] else 1.0,
            remarks=(*on_edge.remarks, "Both axes take the lower of the edgewise and flatwise Fb."),
            cautions=(*on_edge.cautions, *[f"{limit} Its column grade is Parallam 1.8E."] * bool(row["Fc_as_column"])),
        )

    def weak_reference(self, size: WoodSize) -> Reference:
        strong = self.reference(size)
        return strong if self.wood.values else strong._replace(fv=float(self._row(size)["Fv_flat"] or 0))

    def volume_factor(self, section: WoodSection, axis: Axis, height: float) -> Given:
        reference = section.reference
        exponent = UNKNOWN_DEPTH_EXPONENT if reference.depth_exponent is None else reference.depth_exponent
        side = section.depth if axis is Axis.STRONG else section.b
        return composite.volume_factor(side, exponent, reference.depth_factor_cap)

    def tension_factor(self, size: WoodSize, height: float) -> Given | None:
        exponent = _STEEPEST_LENGTH_EXPONENT if self.wood.values else float(self._row(size)["Ft_length_exponent"] or 0)
        if not exponent or height <= _TESTED_LENGTH:
            return None
        return Step("C_V", (_TESTED_LENGTH / Given("h", height, INCH)) ** exponent, NONE, "Volume factor", "8.3.6")

    def sizes(self, width: float | None) -> Sequence[WoodSize]:
        solid = self.wood.values or self._row(WoodSize(3.5, 3.5))["solid_posts"]
        return [WoodSize(*sides) for sides in (*_STUDS[self.wood.name], *(_POSTS[self.wood.name] if solid else ()))]

    def doubts_of_size(self, size: WoodSize) -> Iterable[str]:
        return () if size.depth in (3.5, 5.25, 5.5, 7, 7.25) else super().doubts_of_size(size)
