"""Wood as the material of a post: its columns, and the pieces that a search or a fix tries."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from beambook.inputs.keys import Keys
from beambook.inputs.problems import Refusal
from beambook.materials.column import Standing
from beambook.materials.family import Bounds, Piece
from beambook.materials.service import Service
from beambook.materials.wood.column.column import WoodColumn
from beambook.materials.wood.column.rules import PostRules
from beambook.materials.wood.material import lightest_first
from beambook.materials.wood.size import WoodSize
from beambook.standards.nds import built_up

THICKEST_STUD = 2


@dataclass(frozen=True)
class PostWood:
    """A `PostMaterial`."""

    rules: PostRules

    @property
    def service(self) -> Service:
        return self.rules.wood.service

    @property
    def takes_nails(self) -> bool:
        return True

    def column(self, size: WoodSize, plies: int, standing: Standing) -> WoodColumn:
        rules, wood = self.rules, replace(self.rules.wood, plies_act_together=bool(standing.fastening))
        return WoodColumn(rules, rules.section_type(wood, rules.reference(size), size, plies), standing)

    def doubts(self, size: WoodSize | None, plies: int, keys: Keys) -> Iterator[str]:
        return self.rules.wood.doubts(size, plies, keys, self.rules.doubts_of_size(size) if size else ())

    def post_stock(self, bounds: Bounds, plies: int, is_stud: bool) -> Sequence[Piece]:
        """Studs and plies are thin pieces. A post that stands alone is a stout one, unless `width` asks otherwise."""
        pieces = lightest_first(self.rules, bounds, plies)
        usual = [(size, count) for size, count in pieces if (size.width < THICKEST_STUD) == (is_stud or count > 1)]
        return pieces if bounds.width or not usual else usual

    def other_posts(self, size: WoodSize, plies: int, is_stud: bool) -> Iterator[Sequence[Piece]]:
        """Try more plies of the same piece, a larger piece, and then a solid post. A wall tries more plies last."""
        more_plies = [(size, count) for count in range(plies + 1, built_up.MOST_PLIES + 1)]
        if size.width < THICKEST_STUD and not is_stud:
            yield more_plies
        searches = [Bounds(width=size.width)] if size.width < THICKEST_STUD or self.rules.wood.values else []
        for bounds in searches + ([] if is_stud or self.rules.wood.values else [Bounds()]):
            try:
                yield self.post_stock(bounds, plies if bounds.width else 1, is_stud)
            except Refusal:
                continue  # the grade is made in no such size that yards keep
        if size.width < THICKEST_STUD and is_stud:
            yield more_plies
