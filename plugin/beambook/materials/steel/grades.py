"""The grades that each kind of shape is made in, and their yield stresses."""

import re
from typing import NamedTuple

from beambook.calc.rounding import fixed
from beambook.inputs.problems import Refusal, plain, quoted
from beambook.inputs.quantities import units
from beambook.materials.steel.shapes import ShapeKind
from beambook.standards.editions import Code

_LEAST_YIELD, _MOST_YIELD = 24_000, 70_000


class Grade(NamedTuple):
    """`f_y` is in psi. A yield stress that the user gave has no `name`."""

    name: str
    f_y: float

    def __str__(self) -> str:
        return self.name or f"Fy = {fixed(self.f_y / 1000, 2)} ksi"


_A36, _A992, _A572 = Grade("A36", 36_000), Grade("A992", 50_000), Grade("A572 Gr. 50", 50_000)
_GRADES = {
    ShapeKind.W: (_A992, _A572, _A36),
    ShapeKind.C: (_A36, _A992, _A572),
    ShapeKind.MC: (_A36, _A992, _A572),
    ShapeKind.TUBE: (Grade("A500 Gr. B", 46_000), Grade("A500 Gr. C", 50_000)),
    ShapeKind.ROUND: (Grade("A500 Gr. B", 42_000), Grade("A500 Gr. C", 46_000)),
    ShapeKind.PIPE: (Grade("A53 Gr. B", 35_000),),
}
_ROUND_IN_2022 = (_GRADES[ShapeKind.ROUND][0], Grade("A500 Gr. C", 50_000))  # as the Design Examples v16.0 take it
_SHORT_NAMES = {"a53": "a53b", "a99250": "a992"}


def grades_of(kind: ShapeKind, code: Code) -> tuple[Grade, ...]:
    """The first is the default."""
    return _ROUND_IN_2022 if kind is ShapeKind.ROUND and code.aisc == "AISC 360-22" else _GRADES[kind]


def _key(name: str) -> str:
    key = re.sub(r"^astm|grade|gr", "", plain(name))
    return _SHORT_NAMES.get(key, key)


def grade_named(text: str, kind: ShapeKind, code: Code) -> Grade | None:
    """None if `kind` is not made in such a grade."""
    return next((grade for grade in grades_of(kind, code) if _key(grade.name) == _key(text)), None)


def is_steel_grade(text: str) -> bool:
    """Whether `text` is meant as one, be it known or not."""
    return bool(re.match(r"a\d", _key(text)))


def is_of_another_kind(text: str, kind: ShapeKind, code: Code) -> bool:
    """Whether `text` is a grade of wood, or of other shapes alone. A misspelled grade of steel is neither."""
    of_others = any(grade_named(text, other, code) for other in ShapeKind)
    return not grade_named(text, kind, code) and (of_others or not is_steel_grade(text))


def yield_stress(typed: str) -> float:
    f_y = units.measure(typed, units.Measure.STRESS)
    if not _LEAST_YIELD <= f_y <= _MOST_YIELD:
        bounds = f"from {_LEAST_YIELD // 1000} to {_MOST_YIELD // 1000} ksi"
        raise Refusal(f"`Fy` must be {bounds}, not {fixed(f_y, 2)} psi. Write it like `50 ksi`.")
    return f_y


def grade_for(kind: ShapeKind, code: Code, name: str = "", f_y: float | None = None) -> Grade:
    """The grade of a shape whose file may give a grade's `name`, a yield stress, or both if they agree."""
    if not name:
        return Grade("", f_y) if f_y else grades_of(kind, code)[0]
    grade = grade_named(name, kind, code)
    if grade is None:
        choices = ", ".join(grade.name for grade in grades_of(kind, code))
        raise Refusal(f"{quoted(name)} is not a grade of {kind.words}. Choose from: {choices}. Or give `Fy`.", "grade")
    if f_y is not None and abs(f_y - grade.f_y) > 1:
        raise Refusal(f"{grade} has Fy = {grade.f_y / 1000:g} ksi. Give `grade` or `Fy`, not both.", "Fy")
    return grade


def doubts_about(grade: Grade, kind: ShapeKind, code: Code) -> list[str]:
    """A warning for a yield stress that no usual grade of the shape reaches."""
    strongest = max(grades_of(kind, code), key=lambda usual: usual.f_y)
    if grade.f_y <= strongest.f_y:
        return []
    return [
        f"{grade} is more than the {strongest.f_y / 1000:g} ksi of {strongest}, the strongest usual grade of "
        f"{kind.words}. Confirm that the steel supplied will reach it."
    ]
