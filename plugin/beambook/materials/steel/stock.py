"""The shapes that a search for a size tries, and the table as `beambook materials` lists it."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import lru_cache

from beambook.calc.rounding import fixed
from beambook.inputs.problems import Refusal, plain, quoted
from beambook.materials.family import Listed
from beambook.materials.steel.grades import grades_of
from beambook.materials.steel.names import looks_like_shape, shape_named
from beambook.materials.steel.shapes import Shape, ShapeKind, shapes
from beambook.standards.editions import Code

_KINDS = {plain(kind): kind for kind in ShapeKind} | {
    "channel": ShapeKind.C,
    "tube": ShapeKind.TUBE,
    "hssround": ShapeKind.ROUND,
}
_COLUMNS = ("Steel shape", "Kind", "Usual grade", "Fy", "Weight, plf", "Depth, in", "Width, in", "Ix, in4", "Zx, in3")
_NARROWEST_POST = 3  # in


def series_of(shape: Shape) -> str:
    """The kind and the nominal depth, such as `W10`."""
    return re.split(r"x|STD|XX?S", shape.name)[0]


@lru_cache(maxsize=64)
def shapes_in(group: str) -> Sequence[Shape]:
    """`group` is a kind, such as `W`, or a series, such as `W10`. Lightest first; of equal weights, the shallowest."""
    key = plain(group)
    found = [shape for shape in shapes() if shape.kind is _KINDS.get(key) or plain(series_of(shape)) == key]
    if not found:
        choices = ", ".join(f"`{kind}`" for kind in ShapeKind)
        raise Refusal(f"{quoted(group)} is not a kind of shape. Write {choices}, or one depth, like `W10`.")
    return sorted(found, key=lambda shape: (shape.weight, shape.depth))


def kind_of(group: str) -> ShapeKind:
    return shapes_in(group)[0].kind


def listing(words: Sequence[str]) -> Listed:
    """With no word, or `steel` alone, a row for each kind: all the shapes would bury the other materials."""
    named = " ".join(word for word in words if plain(word) != "steel")
    if not named:
        return Listed(("Steel shapes", "To list them", "Grades, the usual first"), list(map(_kind_row, ShapeKind)))
    for find in (shapes_in, lambda text: [shape_named(text)] if looks_like_shape(text) else []):
        with suppress(Refusal):
            return Listed(_COLUMNS, list(map(_shape_row, find(named))))
    return Listed(_COLUMNS, [])


def _kind_row(kind: ShapeKind) -> tuple[str, ...]:
    grades = ", ".join(f"{grade} ({grade.f_y / 1000:g} ksi)" for grade in grades_of(kind, Code.NDS_2018))
    return f"{len(shapes_in(kind))} {kind}", f"beambook materials {kind}", grades


def _shape_row(shape: Shape) -> tuple[str, ...]:
    grade = grades_of(shape.kind, Code.NDS_2018)[0]
    figures = (shape.weight, shape.depth, shape.width, shape.i_x, shape.z_x)
    return shape.name, shape.kind.words, grade.name, f"{grade.f_y:.0f}", *(fixed(value, 3) for value in figures)


def fit_for_posts(candidates: Iterable[Shape]) -> list[Shape]:
    """Those that are square or round, and wide enough to take a cap plate's bolts."""
    return [shape for shape in candidates if shape.depth == shape.width >= _NARROWEST_POST]
