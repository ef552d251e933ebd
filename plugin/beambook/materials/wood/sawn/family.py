"""Sawn lumber as a material: its nominal sizes (Supplement Table 1B) and what a file may say of it."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from typing import Any

from beambook.inputs.keys import Keys
from beambook.inputs.problems import Refusal
from beambook.materials.family import Family, Listed
from beambook.materials.tables import table
from beambook.materials.wood.beams import read_beam
from beambook.materials.wood.keys import CUT_KEYS, WOOD_KEYS
from beambook.materials.wood.listing import ANY_SPECIES, VALUES, listed
from beambook.materials.wood.material import Wood
from beambook.materials.wood.reference import Reference
from beambook.materials.wood.sawn import catalog
from beambook.materials.wood.sawn.section import SawnSection
from beambook.materials.wood.size import WoodSize, same

_NOMINAL = (
    *((2, depth) for depth in (2, 3, 4, 5, 6, 8, 10, 12, 14, 16)),
    *((width, depth) for width in (3, 4) for depth in (4, 5, 6, 8, 10, 12, 14, 16)),
    (5, 5),
    *((width, depth) for width in range(6, 25, 2) for depth in range(width, 25, 2)),
)


def _dressed(width: int, depth: int) -> WoodSize:
    return WoodSize(width - 0.5, depth - (0.75 if width < 5 and depth >= 8 else 0.5), (width, depth))


class Sawn(Wood):
    @property
    def moisture(self) -> float:
        return super().moisture if self.service.wet else 19

    def reference(self, size: WoodSize) -> Reference:
        if not self.values:
            return catalog.lookup(self.species, self.grade, size, self.code)
        own = self.values.reference(self.species, self.grade)
        if size.is_timber or own.size_factor is not None:
            return own
        caution = (
            "`values` take the size factors of Table 4A for No.2, which this lumber may not take. "
            "Give its own in `size_factor`: 1 for Southern Pine and machine-graded lumber."
        )
        cautions = (caution,) if catalog.takes_other_size_factors(self.species, self.grade) else ()
        return own._replace(remarks=("The size factors are those of Table 4A for No.2.",), cautions=cautions)

    def size_of(self, width: float, depth: float) -> WoodSize:
        if (width, depth) not in _NOMINAL:
            sizes = [_dressed(*nominal) for nominal in _NOMINAL]
            meant = "".join(f" Did you mean `{s}`?" for s in sizes if same(s.width, width) and same(s.depth, depth))
            raise Refusal(
                f"{width:g}x{depth:g} is not a nominal size of sawn lumber.{meant} Choose from: "
                f"{', '.join(str(size) for size in sizes if size.width < 8)}, "
                "and larger timbers in even inches up to 24x24.",
                "size",
            )
        size = _dressed(int(width), int(depth))
        if size.is_timber and self.always_repetitive:
            raise Refusal(f"`repetitive` is for lumber 2 to 4 in thick, not a {size}. Remove it.", "repetitive")
        return size

    def sizes(self, width: float | None) -> Sequence[WoodSize]:
        """The engineer's own values are graded for one class of size, so they reach timbers only by a `width`."""
        no_timbers = self.always_repetitive or (self.values and width is None)
        sizes = [_dressed(w, d) for w, d in _NOMINAL if d >= 4 and d % 2 == 0 and (w <= 12 or width)]
        return [size for size in sizes if not (size.is_timber and no_timbers)]

    def missing(self) -> Sequence[str]:
        return (*(() if self.values or self.species else ("species",)), *super().missing())

    def doubts(self, size: WoodSize | None, plies: int, keys: Keys, of_size: Iterable[str]) -> Iterator[str]:
        yield from super().doubts(size, plies, keys, of_size)
        if not self.values and catalog.may_be_a_least_grade(self.grade):
            yield f"{catalog.OR_BETTER} It is taken as the stronger. Write `No.1` or `No.1 & Btr`."

    def unsaid_of_treatment(self) -> Sequence[str]:
        return ("incised", *super().unsaid_of_treatment())

    def contradictions(self) -> Iterator[tuple[str, str]]:
        if self.values and self.values.depth_exponent is not None:
            yield "values", self.is_not_for("depth_exponent", "LVL, PSL and LSL")


def _rows() -> Iterator[tuple[str, ...]]:
    for row in table("sawn"):
        if row["table"] == "4D":
            sizes = {"stringer": "beams and stringers", "post": "posts and timbers"}.get(row["class"], "timbers")
        else:
            widths = "-".join(dict.fromkeys((row["min_width"] or "2", row["max_width"] or "16")))
            sizes = f"{widths} in wide"
        yield ("sawn", row["species"], row["grade"], sizes, *(row[value] for value in VALUES), row["sources"])
    for grade in table("machine_graded"):
        values = (grade.get(value, "by species") for value in VALUES)
        yield ("sawn", ANY_SPECIES, f"{grade['grade']} {grade['system']}", "2 in thick", *values, grade["sources"])


def _listing(words: Sequence[str]) -> Listed:
    return listed(_rows(), words)


def _claims(key: str, value: Any) -> bool:
    return key == "species" or (key == "grade" and catalog.is_grade(value))


SAWN = Family(
    "sawn",
    "sawn lumber",
    WOOD_KEYS,
    partial(read_beam, Sawn, SawnSection),
    _listing,
    other_names=("sawn lumber", "solid sawn"),
    seat_keys=CUT_KEYS,
    claims=_claims,
)
