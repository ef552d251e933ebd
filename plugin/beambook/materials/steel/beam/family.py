"""Steel as the material of a beam: how it is read, and which shapes a search tries."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

from beambook.document.drawing import GRAY
from beambook.inputs.fields import FLAG
from beambook.inputs.keys import Keys
from beambook.inputs.problems import Refusal
from beambook.materials.family import Bounds, Family, Piece, Specified
from beambook.materials.service import Service
from beambook.materials.steel.beam.section import SteelBeam
from beambook.materials.steel.flexure import Flexure
from beambook.materials.steel.grades import Grade
from beambook.materials.steel.keys import SHAPE_KEYS, claims, doubts_of, read_shape
from beambook.materials.steel.section import SteelSection
from beambook.materials.steel.shapes import Shape, ShapeKind
from beambook.materials.steel.stock import kind_of, listing, series_of, shapes_in
from beambook.standards.editions import Code


@dataclass(frozen=True)
class Steel:
    """The steel of a beam. `group` is what its search tries, which is all of one kind."""

    grade: Grade
    code: Code
    group: str
    restrained: bool

    words = "steel"
    service = Service()

    def section(self, size: Shape, plies: int, is_girder: bool = False) -> SteelBeam:
        return SteelBeam(SteelSection(size, self.grade, self.code), self.restrained)

    def stock(self, bounds: Bounds, plies: int) -> Sequence[Piece]:
        most = bounds.max_depth or float("inf")
        if pieces := [(shape, 1) for shape in _covered(self, self.group) if shape.depth <= most + 1e-6]:
            return pieces
        raise Refusal("No shape that is covered fits the bounds in `auto`. Widen them.", "auto")

    def similar(self, size: Shape, plies: int) -> Iterator[Sequence[Piece]]:
        """Steel is sold by weight, so the lightest of any depth comes before that of the same nominal depth."""
        yield from self.others(size, plies)
        yield [(shape, 1) for shape in _covered(self, series_of(size))]

    def others(self, size: Shape, plies: int) -> Iterator[Sequence[Piece]]:
        yield [(shape, 1) for shape in _covered(self, size.kind)]

    def doubts(self, size: Shape | None, plies: int, keys: Keys) -> Iterator[str]:
        yield from doubts_of(keys, self.grade, kind_of(self.group), self.code)


@lru_cache(maxsize=64)
def _covered(steel: Steel, group: str) -> list[Shape]:
    """The shapes of a group whose bending is within the clauses."""

    def is_covered(shape: Shape) -> bool:
        section = SteelSection(shape, steel.grade, steel.code)
        try:
            Flexure(section, section.x)
        except Refusal:
            return False
        return True

    return list(filter(is_covered, shapes_in(group)))


def _read(keys: Keys) -> Specified | None:
    if not (read := read_shape(keys, ShapeKind.W)):
        return None
    restrained = keys.given.get("flange_restrained", False)
    if kind_of(read.search.group).is_hollow:
        if keys.is_own("flange_restrained"):
            raise Refusal(
                "`flange_restrained` is for the web of a W shape or a channel. Remove it.", "flange_restrained"
            )
        restrained = False
    steel = Steel(read.grade, read.code, read.search.group, restrained)
    if read.shape:
        steel.section(read.shape, 1)
    else:
        steel.stock(read.search.bounds, 1)
    return Specified(steel, read.shape, 1, read.search.bounds)


_RESTRAINED = FLAG.described("A steel beam's top flange cannot rotate at its point loads. By default, false.")
STEEL = Family(
    "steel",
    "steel",
    SHAPE_KEYS | {"flange_restrained": _RESTRAINED},
    _read,
    listing,
    seat_keys=("stiffeners",),
    claims=claims,
    color=GRAY,
)
