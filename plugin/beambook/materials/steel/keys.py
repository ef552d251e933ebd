"""The keys of a member that is made of steel, be it a beam or a post."""

from typing import Any, NamedTuple

from beambook.inputs import measures
from beambook.inputs.fields import group, scalar, text
from beambook.inputs.keys import Keys
from beambook.inputs.problems import Refusal, plain
from beambook.inputs.quantities.units import INCH
from beambook.materials.demands import AUTO
from beambook.materials.family import MOST_PLIES, Bounds
from beambook.materials.steel.grades import (
    Grade,
    doubts_about,
    grade_for,
    grade_named,
    grades_of,
    is_of_another_kind,
    is_steel_grade,
    yield_stress,
)
from beambook.materials.steel.names import shape_named
from beambook.materials.steel.section import check_code
from beambook.materials.steel.shapes import Shape, ShapeKind
from beambook.materials.steel.stock import kind_of
from beambook.standards.editions import Code


class ShapeSearch(NamedTuple):
    """What `auto` says. `group` is a kind of shape, or one depth of it."""

    bounds: Bounds = Bounds()
    group: str = ""


def _size(typed: str) -> Shape | str:
    return AUTO if plain(typed) == AUTO else shape_named(typed)


def _group(typed: str) -> str:
    kind_of(typed)
    return typed


def _search(given: dict[str, Any], _: object) -> ShapeSearch:
    return ShapeSearch(Bounds(**{key: value for key, value in given.items() if key != "shape"}), given.get("shape", ""))


_BOUNDS = {
    "shape": scalar(_group, *ShapeKind, "W10"),
    "max_depth": measures.length(INCH, "12 in"),
    "max_ratio": measures.number(0.01, 1, "0.9"),
    # These two are read so that the other bounds in a defaults file for wood still hold.
    "width": measures.length(INCH, "3.5 in"),
    "max_plies": measures.count(MOST_PLIES),
}
SHAPE_KEYS = {
    "size": scalar(_size, "W10x22", "HSS4x4x1/4", "Pipe3STD", AUTO).described("For steel, the name of a shape."),
    "auto": group(_BOUNDS, _search).described("Bounds on the search for `size: auto`."),
    "grade": text("A992", "A36", "A500 Gr. C").described("See `beambook materials`."),
    "Fy": scalar(yield_stress, "50 ksi").described("The yield stress of steel, in place of a `grade`."),
}


class ShapeReading(NamedTuple):
    """What the keys of a steel member say. Without a `shape`, a search chooses one."""

    shape: Shape | None
    search: ShapeSearch
    grade: Grade
    code: Code


def read_shape(keys: Keys, usual_group: str) -> ShapeReading | None:
    """None if one of its keys could not be read. `usual_group` is searched unless `auto` names another."""
    if not keys.readable("size", optional=("grade", "Fy", "auto", "code")):
        return None
    code, shape = keys.given.get("code", Code.NDS_2018), None if keys.given["size"] == AUTO else keys.given["size"]
    check_code(code)
    search: ShapeSearch = keys.given.get("auto", ShapeSearch())
    if shape and "auto" in keys:
        raise Refusal("`auto` bounds the search of `size: auto`, but the size is given. Remove it.", "auto")
    if keys.is_own("auto") and (search.bounds.width or search.bounds.max_plies):
        raise Refusal("`width` and `max_plies` bound a search for wood. Use `shape` and `max_depth`.", "auto")
    bounds = search.bounds._replace(width=None, max_plies=None)
    search = ShapeSearch(bounds, str(shape.kind) if shape else search.group or usual_group)
    return ShapeReading(shape, search, _grade(keys, kind_of(search.group), code), code)


def _grade(keys: Keys, kind: ShapeKind, code: Code) -> Grade:
    """The nearest file that gives `grade` or `Fy` decides. A default for wood or for another shape is passed over."""
    for file in reversed(list(keys.layers)):
        given = {key: keys.given[key] for key in ("grade", "Fy") if key in keys and keys.entries[key].layer == file}
        if file != keys.file and "grade" in given and is_of_another_kind(given["grade"], kind, code):
            continue
        if given:
            return grade_for(kind, code, given.get("grade", ""), given.get("Fy"))
    return grade_for(kind, code)


def doubts_of(keys: Keys, grade: Grade, kind: ShapeKind, code: Code) -> list[str]:
    """A default that is meant for W shapes may reach a shape that is usually sold in a weaker steel."""
    usual, file = grades_of(kind, code)[0], keys.default_from("grade" if grade.name else "Fy")
    if unlikely := doubts_about(grade, kind, code):
        return unlikely
    if not file or grade.f_y <= usual.f_y or (grade.name and not grade_named(grade.name, ShapeKind.W, code)):
        return []
    return [
        f"{file} gives it {grade}, but this shape is often sold as {usual}, at {usual.f_y / 1000:g} ksi. "
        "Give `grade` in its own file."
    ]


def claims(key: str, value: object) -> bool:
    return isinstance(value, Shape) or (key == "grade" and is_steel_grade(str(value)))
