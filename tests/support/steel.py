"""Steel sections, beams and posts for tests."""

import beambook
from beambook.book.reading.layers import read_layer
from beambook.book.reading.member import read_member
from beambook.calc.expression import Given, steps_behind
from beambook.materials.column import Axis, Length, Standing
from beambook.materials.steel.grades import grade_for
from beambook.materials.steel.names import shape_named
from beambook.materials.steel.post.column import SteelColumn
from beambook.materials.steel.section import SteelSection
from beambook.members.beam.design import BeamDesign
from beambook.standards.editions import Code
from tests.support import beams

KIP_FT = 12_000


def section(name, ksi=None):
    shape = shape_named(name)
    return SteelSection(shape, grade_for(shape.kind, Code.IBC_2024, f_y=ksi and ksi * 1000), Code.IBC_2024)


def column(name, strong_ft, weak_ft=None, ksi=None, k=1.0):
    """A length of 0 braces that axis throughout."""
    feet = {Axis.STRONG: strong_ft, Axis.WEAK: strong_ft if weak_ft is None else weak_ft}
    lengths = {axis: Length(12 * length, k) for axis, length in feet.items() if length}
    return SteelColumn(section(name, ksi), Standing(12 * strong_ft, lengths))


def given(value):
    return Given("x", value)


def figures(*terms):
    """Every step behind `terms`, by symbol."""
    return {step.symbol: step.value for step in steps_behind(terms)}


def text(**keys):
    """A W8x18 over 16 ft with `keys` changed; None removes a key."""
    wood = {"species": None, "grade": None}
    return beams.text(**wood | {"material": "steel", "size": "W8x18", "span": "16 ft", "bearing": "3.5 in"} | keys)


def checked(**keys):
    return beambook.check_text(text(**keys))


def designed(**keys):
    return BeamDesign(read_member("beam", read_layer(text(**keys).encode(), "beam.yaml")))


def capacity(check, **keys):
    return checked(**keys)["checks"][check]["capacity"]


def working(design, name):
    """The figures of one check's governing case, by symbol."""
    check = design.checks[name].check
    return figures(check.demand, check.capacity)
