"""The part of a page that shows a steel section, for a beam or a post."""

from collections.abc import Iterator, Sequence

from beambook.calc.expression import Given
from beambook.calc.rounding import figure, fixed
from beambook.document.blocks import Block, Paragraph, Symbol, Table, Text, prose
from beambook.materials.section import Fact
from beambook.materials.steel.section import SteelSection
from beambook.materials.steel.shapes import ShapeKind
from beambook.standards.aisc.b_design import E

SOURCE = "AISC Shapes Database v16.0"


def size_text(section: SteelSection) -> str:
    shape = section.shape
    if shape.kind.is_round:
        return f"{shape} ({fixed(shape.depth, 3)} in outside)"
    return (
        shape.name
        if shape.kind.is_hollow
        else f"{shape} ({fixed(shape.depth, 2)} in deep, {fixed(shape.width, 2)} in wide)"
    )


def design_values(section: SteelSection) -> tuple[tuple[str, str], ...]:
    return tuple((given.symbol, f"{fixed(given.value / 1000, 2)} ksi") for given in (section.f_y, E))


def facts(section: SteelSection) -> Iterator[Fact]:
    grade = section.grade
    yield Fact("Material", "material", f"Steel {section.kind.words}")
    yield (
        Fact("Grade", "grade", f"ASTM {grade}, {grade.f_y / 1000:g} ksi")
        if grade.name
        else Fact("Grade", "Fy", str(grade))
    )


def _listed(section: SteelSection, both_axes: bool) -> tuple[list[Given], list[Given]]:
    """The dimensions, and the properties that the checks use."""
    s = section
    about_x = [s.x.inertia, s.x.elastic, s.x.plastic]
    if s.kind.is_round:
        return [s.depth, s.t], [s.area, *about_x, s.x.radius]
    if s.kind is ShapeKind.TUBE:
        about_y = [s.x.radius, s.y.inertia, s.y.elastic, s.y.plastic] * both_axes
        return [s.depth, s.width, s.t], [s.area, *about_x, *about_y, s.y.radius, s.j]
    warping = [s.y.inertia, s.c_w] * s.kind.is_channel
    return [s.depth, s.width, s.t, s.t_f, s.k], [*about_x, s.y.radius, s.r_ts, s.h_o, s.j, *warping]


def _table(givens: Sequence[Given]) -> Table:
    head: list[Text] = [[Symbol(given.symbol), f", {given.unit.text}"] for given in givens]
    return Table(head, [[figure(given.value, given.unit) for given in givens]], "r" * len(givens))


def property_tables(section: SteelSection, both_axes: bool, remark: str) -> Iterator[Block]:
    """A beam bends about x alone."""
    dimensions, properties = _listed(section, both_axes)
    yield _table([section.f_y, E, section.weight, *dimensions])
    yield _table(properties)
    wall = " {t} is the design wall, 0.93 of the nominal (B4.2)." if section.kind.is_hollow else ""
    yield Paragraph(prose(f"Source: {SOURCE}.{wall} {remark}"), small=True)
