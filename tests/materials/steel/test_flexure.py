import pytest

from beambook.inputs.problems import Refusal
from beambook.materials.steel.flexure import Flexure
from beambook.materials.steel.section import SteelSection
from beambook.materials.steel.shapes import ShapeKind, shapes
from beambook.materials.steel.shear import allowable_shear
from tests.support.steel import section

W_SHAPES = [section(shape.name) for shape in shapes() if shape.kind is ShapeKind.W]


def test_the_noncompact_flanges_are_those_that_the_user_note_to_f2_names():
    named = "W21x48 W14x99 W14x90 W12x65 W10x12 W8x31 W8x10 W6x15 W6x9 W6x8.5"
    assert [s.shape.name for s in W_SHAPES if Flexure(s, s.x).clause == "F3"] == named.split()


def test_the_webs_that_are_not_stocky_are_those_that_the_user_note_to_g2_names():
    named = "W44x230 W40x149 W36x135 W33x118 W30x90 W24x55 W16x26 W12x14"
    assert [s.shape.name for s in W_SHAPES if allowable_shear(s, s.x)[1].value == 1.67] == named.split()


@pytest.mark.parametrize(
    ("name", "thinner", "says"),
    [
        ("W8x18", {"t": 0.07}, "web of W8x18 is noncompact in bending: its slenderness is 98.3, over 90.6"),
        ("W8x18", {"t_f": 0.1}, "flange of W8x18 is slender"),
        ("C8x11.5", {"t_f": 0.2}, "flange of C8x11.5 is noncompact"),
        ("HSS8x4x1/4", {"t": 0.05}, "web of HSS8x4x1/4 is slender"),
        ("Pipe8STD", {"t": 0.03}, "wall of Pipe8STD is slender"),
    ],
)
def test_an_element_outside_the_clauses_is_refused(name, thinner, says):
    usual = section(name)
    thin = SteelSection(usual.shape._replace(**thinner), usual.grade, usual.code)
    with pytest.raises(Refusal, match=says):
        Flexure(thin, thin.x)
