"""Posts and studs of sawn lumber."""

from collections.abc import Sequence

from beambook.materials.wood.column.material import PostWood
from beambook.materials.wood.reference import Reference
from beambook.materials.wood.sawn import catalog
from beambook.materials.wood.sawn.family import Sawn
from beambook.materials.wood.size import WoodSize
from beambook.standards.nds import columns

_STUDS = ((2, 4), (2, 6), (2, 8), (2, 10), (2, 12))
_POSTS = ((4, 4), (4, 6), (4, 8), (6, 6), (6, 8), (8, 8), (8, 10), (10, 10), (10, 12), (12, 12))


class SawnPost(PostWood, Sawn):
    column_coefficient = columns.SAWN

    def listed(self, size: WoodSize) -> Reference:
        return catalog.lookup(self.species, self.grade, size, self.code)

    def sizes(self, width: float | None) -> Sequence[WoodSize]:
        return [size for size in super().sizes(width) if width or size.nominal in (*_STUDS, *_POSTS)]
