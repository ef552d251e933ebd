"""Posts and studs of sawn lumber."""

from collections.abc import Sequence

from beambook.materials.wood.column.rules import PostRules
from beambook.materials.wood.reference import Reference
from beambook.materials.wood.sawn import catalog
from beambook.materials.wood.sawn.section import SawnSection
from beambook.materials.wood.size import WoodSize
from beambook.standards.nds import columns

_STUDS = ((2, 4), (2, 6), (2, 8), (2, 10), (2, 12))
_POSTS = ((4, 4), (4, 6), (4, 8), (6, 6), (6, 8), (8, 8), (8, 10), (10, 10), (10, 12), (12, 12))


class SawnPost(PostRules):
    section_type = SawnSection
    column_coefficient = columns.SAWN

    def listed(self, size: WoodSize) -> Reference:
        return catalog.lookup(self.wood.species, self.wood.grade, size, self.wood.code)

    def sizes(self, width: float | None) -> Sequence[WoodSize]:
        return [size for size in self.wood.sizes(width) if width or size.nominal in (*_STUDS, *_POSTS)]
