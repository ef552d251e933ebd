"""Glulam as a material: its sizes (Supplement Tables 1C and 1D) and what a file may say of it."""

from collections.abc import Iterator, Sequence
from functools import cache, partial

from beambook.materials.family import Family, Listed
from beambook.materials.tables import table
from beambook.materials.wood.beams import read_beam
from beambook.materials.wood.glulam import catalog
from beambook.materials.wood.glulam.section import GlulamSection
from beambook.materials.wood.keys import CUT_KEYS, WOOD_KEYS
from beambook.materials.wood.listing import listed
from beambook.materials.wood.material import Wood
from beambook.materials.wood.reference import Reference
from beambook.materials.wood.size import JOIST_DEPTHS, WoodSize, actual_size

# Width: the fewest and most laminations.
_WESTERN = {2.5: (4, 14), 3.125: (4, 16), 3.5: (4, 16), 5.125: (4, 24), 5.5: (4, 24), 6.75: (5, 40)}
_WESTERN |= {8.75: (6, 40), 10.75: (8, 40), 12.25: (9, 40)}
_SOUTHERN = {2.5: (4, 17), 3: (4, 17), 3.125: (4, 17), 3.5: (4, 17), 5: (5, 26), 5.125: (5, 26), 5.5: (4, 26)}
_SOUTHERN |= {6.75: (5, 44), 8.5: (7, 44), 10.5: (8, 44)}
_WIDTHS = tuple(sorted({*_WESTERN, *_SOUTHERN, 5.25, 7}))


@cache
def standard_sizes(southern_pine: bool) -> tuple[WoodSize, ...]:
    widths = _SOUTHERN if southern_pine else _WESTERN
    lamination = catalog.SOUTHERN_LAMINATION if southern_pine else catalog.WESTERN_LAMINATION
    sizes = [
        WoodSize(width, n * lamination) for width, (fewest, most) in widths.items() for n in range(fewest, most + 1)
    ]
    return tuple(dict.fromkeys(sizes + [WoodSize(width, depth) for width in (3.5, 5.5) for depth in JOIST_DEPTHS]))


class Glulam(Wood):
    def reference(self, size: WoodSize) -> Reference:
        if not self.values:
            return catalog.lookup(self.species, self.grade, size, self.flat)
        caution = "The member is laid flat, so `values` are taken as those for bending about y. Confirm it."
        return self.values.reference(self.species, self.grade)._replace(cautions=(caution,) if self.flat else ())

    def size_of(self, width: float, depth: float) -> WoodSize:
        return actual_size(width, depth, _WIDTHS, self.words, any_width=self.values is not None)

    def sizes(self, width: float | None) -> Sequence[WoodSize]:
        return standard_sizes(not self.values and catalog.is_southern(self.species, self.grade))

    def doubts_of_size(self, size: WoodSize) -> Iterator[str]:
        return self.not_standard(
            size, _WIDTHS, [made.depth for made in (*standard_sizes(False), *standard_sizes(True))]
        )

    def contradictions(self) -> Iterator[tuple[str, str]]:
        if self.incised:
            yield "incised", self.is_not_for("incised", "sawn lumber")
        if self.repetitive:
            yield "repetitive", "`repetitive` does not apply to glulam. Remove it."
        if self.values and self.values.depth_exponent is not None:
            yield "values", self.is_not_for("depth_exponent", "LVL, PSL and LSL")
        if self.values and self.values.size_factor is not None:
            yield "values", self.is_not_for("size_factor", "sawn lumber")


def _listing(words: Sequence[str]) -> Listed:
    values = ("Fbx_pos", "Fvx", "Fc_perp_x", "Ex", "Eymin", "sources")
    return listed(
        (("glulam", "", catalog.name_of(row), "", *map(row.__getitem__, values)) for row in table("glulam")), words
    )


GLULAM = Family(
    "glulam",
    "glulam",
    WOOD_KEYS,
    partial(read_beam, Glulam, GlulamSection),
    _listing,
    other_names=("glb",),
    seat_keys=CUT_KEYS,
    passes_over=("incised", "repetitive"),
)
