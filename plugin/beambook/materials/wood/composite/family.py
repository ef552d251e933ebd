"""LVL, PSL and LSL as materials: their usual stock, and what a file may say of them."""

from collections.abc import Iterator, Sequence
from functools import partial

from beambook.inputs.problems import plain
from beambook.materials.family import Family, Listed
from beambook.materials.tables import table
from beambook.materials.wood.beams import read_beam
from beambook.materials.wood.composite import catalog, names
from beambook.materials.wood.composite.section import CompositeSection
from beambook.materials.wood.keys import CUT_KEYS, WOOD_KEYS
from beambook.materials.wood.listing import VALUES, listed
from beambook.materials.wood.material import Wood
from beambook.materials.wood.reference import Reference
from beambook.materials.wood.size import JOIST_DEPTHS, WoodSize, actual_size

_DEPTHS = {"lvl": (5.5, 7.25, *JOIST_DEPTHS), "psl": JOIST_DEPTHS[:7], "lsl": (5.5, 7.25, *JOIST_DEPTHS[:6])}
_STOCK_WIDTHS = {"lvl": (1.75,), "psl": (3.5, 5.25, 7), "lsl": (1.75, 3.5)}
_WIDTHS = (1.25, 1.5, 1.75, 2.625, 2.6875, 3.5, 5.25, 7)


class Composite(Wood):
    def reference(self, size: WoodSize) -> Reference:
        if not self.values:
            return catalog.lookup(self.name, self.grade, size)
        own = self.values.reference(self.species, self.grade)
        return own if own.gravity or own.density else own._replace(density=catalog.DENSITY[self.name])

    def size_of(self, width: float, depth: float) -> WoodSize:
        return actual_size(width, depth, _WIDTHS, self.words, any_width=self.values is not None)

    def sizes(self, width: float | None) -> Sequence[WoodSize]:
        widths = _WIDTHS if width else _STOCK_WIDTHS[self.name]
        return [WoodSize(w, d) for w in widths for d in _DEPTHS[self.name] if w <= d]

    def missing(self) -> Sequence[str]:
        """With the engineer's own values, a typical density serves."""
        return () if self.values else super().missing()

    def doubts_of_size(self, size: WoodSize) -> Iterator[str]:
        return self.not_standard(size, _WIDTHS, _DEPTHS[self.name])

    def contradictions(self) -> Iterator[tuple[str, str]]:
        if self.incised:
            yield "incised", self.is_not_for("incised", "sawn lumber")
        if self.treated and not self.values and "pwt" not in plain(self.grade):
            yield "treated", f"The listed values of {self.words} are for the untreated product. Give its own `values`."
        if self.species:
            yield "species", f"`species` does not apply to {self.words}, whose `grade` names the product. Remove it."
        if self.service.wet:
            yield "exposure", f"{self.words} has design values for dry service only. Use glulam or sawn lumber."
        if self.flat:
            yield "orientation", f"{self.words} is checked on edge only, not flat. Use glulam or sawn lumber."
        if self.values and self.values.size_factor is not None:
            yield "values", self.is_not_for("size_factor", "sawn lumber")


def _listing(name: str, words: Sequence[str]) -> Listed:
    rows = (row for row in table("composite") if row["material"] == name)
    return listed(((name, "", names.name_of(r), "", *(r[v] for v in VALUES), r["sources"]) for r in rows), words)


def _family(name: str) -> Family:
    read = partial(read_beam, Composite, CompositeSection)
    return Family(
        name, name.upper(), WOOD_KEYS, read, partial(_listing, name), seat_keys=CUT_KEYS, passes_over=("incised",)
    )


LVL, PSL, LSL = map(_family, ("lvl", "psl", "lsl"))
