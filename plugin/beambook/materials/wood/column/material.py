"""What a family of wood adds to its beam's rules, to stand as a post."""

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import replace

from beambook.calc.expression import Given
from beambook.inputs.keys import Keys
from beambook.inputs.problems import Refusal
from beambook.materials.column import Axis, Standing
from beambook.materials.family import Bounds, Piece
from beambook.materials.wood.column.column import WoodColumn
from beambook.materials.wood.material import Wood
from beambook.materials.wood.reference import Reference
from beambook.materials.wood.section import WoodSection
from beambook.materials.wood.size import WoodSize
from beambook.standards.nds import built_up, columns

THICKEST_STUD = 2


class PostWood(Wood):
    """`reference` gives the values about the strong axis, and those along the grain."""

    column_coefficient = columns.ENGINEERED

    @abstractmethod
    def listed(self, size: WoodSize) -> Reference:
        """The catalog's values, as a post takes them."""

    @classmethod
    def _is_repetitive(cls, keys: Keys) -> bool:
        """A default is meant for the studs of a folder, and is passed over for a post that stands alone."""
        return super()._is_repetitive(keys) and ("spacing" in keys or keys.is_own("repetitive"))

    def reference(self, size: WoodSize) -> Reference:
        if not self.values:
            return self.listed(size)
        own = super().reference(size)  # type: ignore[safe-super]  # the family of beams, which comes next
        remarks = (*own.remarks, "The values are taken to hold about both axes.")
        fb = min(own.fb, own.fb_neg or own.fb)
        return own._replace(fb=fb, fb_neg=None, remarks=remarks, depth_factor_cap=1.0)

    def weak_reference(self, size: WoodSize) -> Reference:
        """Its `fv` is 0 if no figure is known."""
        return self.reference(size)

    def volume_factor(self, section: WoodSection, axis: Axis, height: float) -> Given | None:
        return None

    def tension_factor(self, size: WoodSize, height: float) -> Given | None:
        """One that depends on the length."""
        return None

    def column(self, size: WoodSize, plies: int, standing: Standing) -> WoodColumn:
        wood = replace(self, plies_act_together=bool(standing.fastening))
        return WoodColumn(wood, wood.section(size, plies), standing)

    def post_stock(self, bounds: Bounds, plies: int, is_stud: bool) -> Sequence[Piece]:
        """Studs and plies are thin pieces. A post that stands alone is a stout one, unless `width` asks otherwise."""
        pieces = self.stock(bounds, plies)
        usual = [(size, count) for size, count in pieces if (size.width < THICKEST_STUD) == (is_stud or count > 1)]
        return pieces if bounds.width or not usual else usual

    def other_posts(self, size: WoodSize, plies: int, is_stud: bool) -> Iterator[Sequence[Piece]]:
        """More plies of the same piece, as many of a larger one, and then a solid post. A wall tries plies last."""
        more_plies = [(size, count) for count in range(plies + 1, built_up.MOST_PLIES + 1)]
        if size.width < THICKEST_STUD and not is_stud:
            yield more_plies
        searches = [Bounds(width=size.width)] if size.width < THICKEST_STUD or self.values else []
        for bounds in searches + ([] if is_stud or self.values else [Bounds()]):
            try:
                yield self.post_stock(bounds, plies if bounds.width else 1, is_stud)
            except Refusal:
                continue  # the grade is made in no such size that yards keep
        if size.width < THICKEST_STUD and is_stud:
            yield more_plies
