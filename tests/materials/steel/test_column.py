import math

import pytest

from beambook.inputs.problems import Refusal
from beambook.materials.column import Axis, Forces, Standing, has_buckled
from beambook.materials.steel.post.column import SteelColumn
from tests.support.steel import column, figures, given, section

ANY = frozenset()
STRONG, WEAK = Axis


def forces(axial, moments=(), offsets=()):
    return Forces(ANY, given(axial), *({axis: given(value) for axis, value in pairs} for pairs in (moments, offsets)))


def test_trap_a_pipe_is_35_ksi_and_an_inch_off_center_nearly_halves_it():
    pipe = column("Pipe3STD", 8)
    assert pipe.compression(given(1), ANY).capacity.value == pytest.approx(30_700, abs=50)
    assert pipe.compression_with_bending(forces(16_550, offsets=[(STRONG, 1)])).ok
    assert not pipe.compression_with_bending(forces(16_650, offsets=[(STRONG, 1)])).ok


@pytest.mark.parametrize(("axial", "factors"), [(4000, (1 / 2, 1)), (30_000, (1, 8 / 9))])
def test_side_load_and_offset_add_and_each_axis_has_its_own_amplifier(axial, factors):
    """HSS6x4x1/4 is compact: Ix = 20.9, Iy = 11.1, Zx = 8.53 and Zy = 6.45."""
    post = column("HSS6x4x1/4", 12, 9)
    x = (20_000 + axial * 0.5) / (1 - 1.6 * axial / (math.pi**2 * 29e6 * 20.9 / 144**2)) / (46_000 * 8.53 / 1.67)
    y = 9000 / (1 - 1.6 * axial / (math.pi**2 * 29e6 * 11.1 / 108**2)) / (46_000 * 6.45 / 1.67)
    expected = factors[0] * post.compression(given(axial), ANY).value + factors[1] * (x + y)
    check = post.compression_with_bending(forces(axial, [(STRONG, 20_000), (WEAK, 9000)], [(STRONG, 0.5)]))
    assert check.value == pytest.approx(expected)


def test_a_post_has_buckled_once_its_load_times_1_6_reaches_eulers():
    euler, pipe = math.pi**2 * 29e6 * 2.85 / (2 * 96) ** 2, column("Pipe3STD", 8, k=2)
    under, over = (
        pipe.compression_with_bending(forces(s * euler / 1.6, offsets=[(WEAK, 0.1)])) for s in (0.999, 1.001)
    )
    assert (has_buckled(under), has_buckled(over), under.ok, over.ok) == (False, True, False, False)


def test_tension_yields_the_whole_area_and_amplifies_nothing():
    pipe = column("Pipe3STD", 8)
    tension, moment = 35_000 * 2.07 / 1.67, 35_000 * 2.19 / 1.67
    assert pipe.tension(given(20_000), ANY).value == pytest.approx(20_000 / tension)
    both = pipe.tension_with_bending(forces(20_000, [(STRONG, 9000)]))
    assert both.value == pytest.approx(20_000 / tension + 8 / 9 * 9000 / moment)


def test_a_post_braced_throughout_yields_and_amplifies_nothing():
    pipe = column("Pipe3STD", 0)
    assert pipe.compression(given(1), ANY).capacity.value == pytest.approx(35_000 * 2.07 / 1.67)
    assert "B_1x" not in figures(pipe.compression_with_bending(forces(9000, offsets=[(STRONG, 1)])).demand)


def test_a_deep_tube_buckles_sideways_unless_its_weak_axis_is_braced():
    free, held = (column("HSS8x2x1/4", 20, weak).bending(STRONG, given(1), ANY).capacity for weak in (20, 0))
    assert held.value == pytest.approx(46_000 * 9.68 / 1.67)
    assert free.value == pytest.approx(figures(free)["M_LTB"] / 1.67)
    assert free.value < held.value


def test_each_axis_has_its_own_side_stiffness_and_webs():
    post = column("HSS6x4x1/4", 9)
    assert [post.side(axis).value for axis in Axis] == [6, 4]
    assert [post.stiffness(axis, frozenset()).bending.value for axis in Axis] == [29e6 * 20.9, 29e6 * 11.1]
    expected = [0.6 * 46_000 * 2 * (side - 3 * 0.233) * 0.233 / 1.67 for side in (6, 4)]
    assert [post.shear(axis, given(1), ANY).capacity.value for axis in Axis] == pytest.approx(expected)


def test_the_offset_is_tried_about_both_axes_unless_they_are_alike():
    assert column("Pipe3STD", 9).offset_axes == [STRONG]
    assert column("HSS4x4x1/4", 6, 9).offset_axes == column("HSS6x4x1/4", 9).offset_axes == [STRONG, WEAK]


def test_a_slenderness_over_200_is_a_warning():
    assert column("Pipe2STD", 13).warnings == []
    assert column("Pipe2STD", 14).warnings == ["The slenderness ratio is 212. AISC 360 advises no more than 200 (E2)."]


@pytest.mark.parametrize(
    ("name", "options", "key"),
    [
        ("W8x18", {}, "size"),
    ],
)
def test_what_a_steel_post_cannot_be_is_refused(name, options, key):
    with pytest.raises(Refusal) as refusal:
        SteelColumn(section(name), Standing(96, {}, **options))
    assert refusal.value.key == key


def test_a_top_that_sways_lengthens_what_buckles_sideways_in_bending():
    """AISC 360 F7.4 for an HSS8x2x1/4, over 2.1 times its height."""
    swaying = figures(column("HSS8x2x1/4", 10, k=2.1).bending(STRONG, given(1), ANY).capacity)
    plastic, yielding, torsion = 46_000 * 9.68, 0.7 * 46_000 * 7.12, 29e6 * 0.827 * math.sqrt(9.36 * 4.30)
    l_p, l_r = 0.13 * torsion / plastic, 2 * torsion / yielding
    assert swaying["M_LTB"] == pytest.approx(plastic - (plastic - yielding) * (252 - l_p) / (l_r - l_p))
