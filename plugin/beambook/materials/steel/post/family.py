"""Steel as the material of a post: how it is read, and which pipes and HSS a search tries."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import cast

from beambook.inputs.keys import Keys
from beambook.inputs.problems import Refusal
from beambook.materials.column import Standing
from beambook.materials.family import Bounds, Material, Piece, Specified
from beambook.materials.service import Service
from beambook.materials.steel.beam import family
from beambook.materials.steel.grades import Grade
from beambook.materials.steel.keys import SHAPE_KEYS, doubts_of, read_shape
from beambook.materials.steel.post.column import SteelColumn, refuse_unless_hollow
from beambook.materials.steel.section import SteelSection
from beambook.materials.steel.shapes import Shape, ShapeKind
from beambook.materials.steel.stock import fit_for_posts, kind_of, series_of, shapes_in
from beambook.standards.editions import Code


@dataclass(frozen=True)
class SteelPost:
    """A `PostMaterial`. `group` is what its search tries, which is all of one kind."""

    grade: Grade
    code: Code
    group: str

    service = Service()

    @property
    def takes_nails(self) -> bool:
        return False

    def column(self, size: Shape, plies: int, standing: Standing) -> SteelColumn:
        return SteelColumn(SteelSection(size, self.grade, self.code), standing)

    def post_stock(self, bounds: Bounds, plies: int, is_stud: bool) -> Sequence[Piece]:
        most = bounds.max_depth or float("inf")
        if pieces := [(shape, 1) for shape in fit_for_posts(shapes_in(self.group)) if shape.depth <= most + 1e-6]:
            return pieces
        raise Refusal("No square or round shape of 3 in or more fits the bounds in `auto`. Widen them.", "auto")

    def other_posts(self, size: Shape, plies: int, is_stud: bool) -> Iterator[Sequence[Piece]]:
        """The lightest of its kind, and then a thicker wall in the same outline."""
        yield [(shape, 1) for shape in fit_for_posts(shapes_in(size.kind))]
        alike = shapes_in(series_of(size))
        yield [(shape, 1) for shape in alike if (shape.kind, shape.width) == (size.kind, size.width)]

    def doubts(self, size: Shape | None, plies: int, keys: Keys) -> Iterator[str]:
        yield from doubts_of(keys, self.grade, kind_of(self.group), self.code)


def _read(keys: Keys) -> Specified | None:
    if not (read := read_shape(keys, ShapeKind.PIPE)):
        return None
    refuse_unless_hollow(kind_of(read.search.group), "size" if read.shape else "auto")
    steel = SteelPost(read.grade, read.code, read.search.group)
    if not read.shape:
        steel.post_stock(read.search.bounds, 1, False)
    return Specified(cast(Material, steel), read.shape, 1, read.search.bounds)


STEEL = family.STEEL._replace(keys=SHAPE_KEYS, read=_read)
