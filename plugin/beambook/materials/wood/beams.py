"""Wood as the material of a beam: its sections, and the pieces that a search or a fix tries."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from beambook.inputs.keys import Keys
from beambook.inputs.problems import Refusal
from beambook.materials.family import Bounds, Piece, Specified
from beambook.materials.service import Service
from beambook.materials.wood.material import Wood, lightest_first
from beambook.materials.wood.reading import read_bounds, read_size, read_wood
from beambook.materials.wood.reference import Reference
from beambook.materials.wood.section import WoodSection
from beambook.materials.wood.size import WoodSize

_MOST_PLIES_OF_A_FIX = 4


@dataclass(frozen=True)
class BeamWood:
    """A `Material`. `section_type` has the factors of the wood's family."""

    section_type: type[WoodSection]
    wood: Wood

    @property
    def words(self) -> str:
        return self.wood.words

    @property
    def service(self) -> Service:
        return self.wood.service

    def reference(self, size: WoodSize) -> Reference:
        return self.wood.reference(size)

    def sizes(self, width: float | None) -> Sequence[WoodSize]:
        return self.wood.sizes(width)

    def section(self, size: WoodSize, plies: int, is_girder: bool = False) -> WoodSection:
        return self.section_type(self.wood, self.reference(size), size, plies, is_girder)

    def stock(self, bounds: Bounds, plies: int) -> Sequence[Piece]:
        return lightest_first(self, bounds, plies)

    def similar(self, size: WoodSize, plies: int) -> Iterator[Sequence[Piece]]:
        """Try deeper pieces of the same width, and then more plies of the same piece."""
        yield self._in_place_of(size, plies, Bounds(width=size.width))
        if size.width < 2:
            yield [(size, count) for count in range(plies + 1, _MOST_PLIES_OF_A_FIX + 1)]

    def others(self, size: WoodSize, plies: int) -> Iterator[Sequence[Piece]]:
        """Try as many plies, and then more. The engineer's own values are graded for one class of size."""
        bounds = Bounds(width=size.width if self.wood.values and size.is_timber else None)
        yield self._in_place_of(size, plies, bounds)
        yield self._in_place_of(size, plies, bounds._replace(max_plies=max(_MOST_PLIES_OF_A_FIX, plies)))

    def _in_place_of(self, size: WoodSize, plies: int, bounds: Bounds) -> Sequence[Piece]:
        """A piece that cannot buckle needs no Emin. If it has none, only another such piece can replace it."""
        try:
            pieces = self.stock(bounds, plies)
        except Refusal:
            return ()  # the grade is made in no such size that yards keep
        if self.reference(size).e_min or self.section(size, plies).can_buckle:
            return pieces
        return [(s, n) for s, n in pieces if isinstance(s, WoodSize) and not self.section(s, n).can_buckle]

    def doubts(self, size: WoodSize | None, plies: int, keys: Keys) -> Iterator[str]:
        return self.wood.doubts(size, plies, keys, self.wood.doubts_of_size(size) if size else ())


def read_beam(kind: type[Wood], section_type: type[WoodSection], keys: Keys) -> Specified | None:
    wood, bounds = read_wood(kind, keys), read_bounds(keys)
    if wood is None:
        return None
    material = BeamWood(section_type, wood)
    return Specified(material, *read_size(material, keys, bounds), bounds)
