"""Every shape's strengths against pyaisc360, an independent reading of AISC 360-16, which works in kips."""

from types import SimpleNamespace

import pytest
from pyaisc360 import chapter_b, chapter_e, chapter_f, chapter_g, chapter_j
from pyaisc360.chapter_b import AxialElement, FlexuralElement
from pyaisc360.core import Axis, Basis
from pyaisc360.materials import Steel
from pyaisc360.sections.base import derive_c_channel

from beambook.materials.steel.flexure import Flexure
from beambook.materials.steel.shapes import ShapeKind, shapes
from beambook.materials.steel.shear import allowable_shear
from beambook.standards.aisc import j_concentrated as j10
from tests.support.steel import column, given, section

E, FY = 29_000, 50
STEEL = Steel("", FY, 65, "")
ASD = {"basis": Basis.ASD}
ROLLED = [shape for shape in shapes() if not shape.kind.is_hollow]
TUBES = [shape for shape in shapes() if shape.kind is ShapeKind.TUBE]
ROUND = [shape for shape in shapes() if shape.kind.is_round]
UNBRACED = ((0, 1), (70, 1), (150, 1.3), (500, 1.14), (9000, 1))


def properties(s):
    about = {f"{letter}{axis}": getattr(s, f"{letter.lower()}_{axis}") for letter in "IZSr" for axis in "xy"}
    return SimpleNamespace(name=s.name, Ag=s.area, J=s.j, Cw=s.c_w, rts=s.r_ts, ho=s.h_o, Ht=s.depth, **about)


def rated(element, ratio):
    return chapter_b.classify_flexural(element, ratio, E, FY)[0]


def their_moment(shape, family, unbraced, c_b, axis=Axis.MAJOR, **more):
    member = chapter_f.FlexuralMember(properties(shape), STEEL, family, unbraced, c_b, axis)
    return 1000 * chapter_f.flexural_strength(member, **ASD, **more).available


def test_bending_of_w_shapes_and_channels():
    for shape in ROLLED:
        ours, is_channel = section(shape.name, FY), shape.kind.is_channel
        flange, slender = shape.width / shape.t_f / (1 if is_channel else 2), (shape.depth - 2 * shape.k) / shape.t
        compact, noncompact = chapter_b.flexural_limits(FlexuralElement.ROLLED_I_FLANGE, E, FY)[:2]
        more = {
            "flange_class": rated(FlexuralElement.ROLLED_I_FLANGE, flange),
            "web_class": rated(FlexuralElement.I_WEB, slender),
            "c": derive_c_channel(shape.h_o, shape.i_y, shape.c_w) if is_channel else 1,
        } | {"lam": flange, "lam_pf": compact, "lam_rf": noncompact, "h_over_tw": slender}
        for unbraced, c_b in UNBRACED:
            expected = their_moment(shape, chapter_f.ShapeType.ROLLED_I, unbraced, c_b, **more)
            assert Flexure(ours, ours.x).allowable(given(unbraced), given(c_b)).value == pytest.approx(expected), shape


@pytest.mark.parametrize("axis", [Axis.MAJOR, Axis.MINOR])
def test_bending_of_rectangular_hss(axis):
    """360-16 rounds the constants of its noncompact lines. The standard leaves S_e open, so it is worked here."""
    for shape in TUBES:
        ours = section(shape.name, FY)
        depth, width = (shape.depth, shape.width)[:: 1 if axis is Axis.MAJOR else -1]
        b, h = width - 3 * shape.t, depth - 3 * shape.t
        flexure = Flexure(ours, ours.x if axis is Axis.MAJOR else ours.y)
        more = {"b_over_t": b / shape.t, "h_over_tw": h / shape.t, "b": b, "t": shape.t}
        more["flange_class"] = rated(FlexuralElement.RECTANGULAR_HSS_FLANGE, b / shape.t)
        more["web_class"] = rated(FlexuralElement.RECTANGULAR_HSS_WEB, h / shape.t)
        is_slender = b / shape.t > 1.40 * (E / FY) ** 0.5
        lost = b - chapter_f.hss_effective_flange_width(b, shape.t, E, FY) if is_slender else 0
        cut = lost * (depth**3 - (depth - 2 * shape.t) ** 3) / 12
        more["Se"] = ((shape.i_x if axis is Axis.MAJOR else shape.i_y) - cut) / (depth / 2)
        for unbraced, c_b in UNBRACED if depth > width else UNBRACED[:1]:
            expected = their_moment(shape, chapter_f.ShapeType.RECTANGULAR_HSS, unbraced, c_b, axis, **more)
            assert flexure.allowable(given(unbraced), given(c_b)).value == pytest.approx(expected, rel=1e-3), shape


def test_bending_of_pipe_and_round_hss():
    for shape in ROUND:
        ours, ratio = section(shape.name, FY), shape.depth / shape.t
        more = {"D_over_t": ratio, "wall_class": rated(FlexuralElement.ROUND_HSS, ratio)}
        expected = their_moment(shape, chapter_f.ShapeType.ROUND_HSS, 500, 1, **more)
        assert Flexure(ours, ours.x).allowable(given(500), given(1)).value == pytest.approx(expected), shape


def their_shear(s):
    if s.kind.is_round:
        return chapter_g.g5_strength(s.area, chapter_g.g5_critical_stress(s.depth, s.t, 1e9, E, FY)[0]) / 1.67
    if s.kind is ShapeKind.TUBE:
        return chapter_g.g4_strength(FY, 2 * (s.depth - 3 * s.t) * s.t, s.depth / s.t - 3, E)[0] / 1.67
    ratio = (s.depth - 2 * s.k) / s.t
    nominal, *_, safety = chapter_g.g2_1_strength(FY, s.depth * s.t, ratio, E, kv=5.34, rolled=s.kind is ShapeKind.W)
    return nominal / safety


def test_shear():
    for shape in shapes():
        ours = section(shape.name, FY)
        assert allowable_shear(ours, ours.x)[0].value == pytest.approx(1000 * their_shear(shape)), shape


@pytest.mark.parametrize(("bearing", "from_end"), [(1.5, 0), (8, 0), (3.5, 100)])
def test_web_yielding_and_crippling(bearing, from_end):
    for s in ROLLED:
        ours, where = section(s.name, FY), {"near_member_end": not from_end} | ASD
        yielding = chapter_j.web_local_yielding(FY, s.t, s.k, bearing, **where).available
        crippling = chapter_j.web_local_crippling(s.t, s.t_f, s.depth, bearing, E, FY, **where).available
        at = (given(bearing), ours.depth, from_end)
        found = j10.web_yielding(ours.f_y, ours.t, ours.k, *at) / j10.YIELDING_SAFETY
        assert found.value == pytest.approx(1000 * yielding), s
        found = j10.web_crippling(ours.f_y, ours.t, ours.t_f, *at) / j10.CRIPPLING_SAFETY
        assert found.value == pytest.approx(1000 * crippling), s


@pytest.mark.parametrize("restrained", [True, False])
@pytest.mark.parametrize(("share_of_yield", "c_r"), [(0.66, 960_000), (0.67, 480_000)])
def test_web_sidesway(restrained, share_of_yield, c_r):
    for s in ROLLED:
        theirs = chapter_j.web_sidesway_buckling(
            c_r, s.t, s.t_f, s.depth - 2 * s.k, 144, s.width, flange_restrained_against_rotation=restrained, **ASD
        )
        ours, clause = (
            section(s.name, FY),
            j10.sidesway_with_flange_held if restrained else j10.sidesway_with_flange_free,
        )
        constant = j10.sidesway_constant(share_of_yield * 1000 * FY * s.s_x, ours.f_y, ours.x.elastic)
        found = clause(constant, ours.t, ours.t_f, ours.h, j10.sidesway_ratio(ours.h, ours.t, given(144), ours.width))
        allowable = (found / j10.SIDESWAY_SAFETY).value if found else 0
        assert allowable == pytest.approx(0 if theirs is None else 1000 * theirs.available), s


@pytest.mark.parametrize(("strong_ft", "weak_ft"), [(9, 9), (30, 8)])
def test_compression(strong_ft, weak_ft, monkeypatch):
    monkeypatch.setattr(chapter_e, "c2_from_c1", lambda c1: 1.38)  # as Table E7.1 prints it; Eq. E7-4 gives 1.382
    for s in TUBES + ROUND:
        ratio = max(12 * strong_ft / s.r_x, 12 * weak_ft / s.r_y)
        stress, _ = chapter_e.flexural_buckling_stress_E3(ratio, E, FY)
        if s.kind.is_round:
            area = chapter_e.round_hss_effective_area(s.area, s.depth, s.t, E, FY)
        else:
            kind = AxialElement.RECTANGULAR_HSS_WALL
            walls = [chapter_e.SlenderElement("", kind, side - 3 * s.t, s.t, 2) for side in (s.depth, s.width)]
            area, _ = chapter_e.effective_area(s.area, walls, E, FY, stress)
        ours = column(s.name, strong_ft, weak_ft, FY).compression(given(1), frozenset()).capacity.value
        assert ours == pytest.approx(1000 * stress * min(area, s.area) / 1.67), s
