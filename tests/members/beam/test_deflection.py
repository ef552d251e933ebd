"""Deflection (NDS 3.5). The base beam spans 144 in under 100 plf of dead load and 200 plf of live."""

import pytest
from pytest import approx

from beambook.members.beam.checks.deflection import camber
from tests.support.beams import GLULAM, LVL, checked, designed

EI = 1_600_000 * 3.5 * 11.25**3 / 12


def sag(plf, stiffness=EI):
    return 5 * plf / 12 * 144**4 / (384 * stiffness)


def live_and_total(key, **keys):
    checks = checked(**keys)["checks"]
    return [checks[name][key] if name in checks else None for name in ("deflection_live", "deflection_total")]


@pytest.mark.parametrize(
    ("limits", "expected"),
    [(None, [0.4, 0.6]), ("480|180", [0.3, 0.8]), ({"live": "0.25 in", "total": "none"}, [0.25, None])],
)
def test_limits(limits, expected):
    assert live_and_total("capacity", deflection=limits) == approx(expected)


@pytest.mark.parametrize("name", ["live", "total"])
def test_either_deflection_alone_can_fail_a_beam(name):
    result = checked(deflection={name: "L/2000"})
    assert [name for name, check in result["checks"].items() if not check["ok"]] == [f"deflection_{name}"]
    assert not result["ok"]


@pytest.mark.parametrize(
    ("loads", "live", "total"),
    [
        ({"dead": 100}, None, 100),
        ({"dead": 100, "live": 200, "snow": 40}, 200, 300),
        ({"dead": 100, "live": 200, "snow": 160}, 270, 370),
        ({"dead": 100, "live": 20, "roof_live": 200, "snow": 160}, 200, 300),
        ({"dead": 100, "live": 200, "wind_down": 1000}, 420, 300),
        ({"dead": 100, "wind_up": 1000}, 420, 100),
    ],
)
def test_the_worst_combination_counts_up_or_down(loads, live, total):
    found = live_and_total("demand", loads=[{kind: f"{plf} plf" for kind, plf in loads.items()}])
    assert found == approx([live and sag(live), sag(total)])


@pytest.mark.parametrize(
    ("keys", "factor", "stiffness"),
    [({"creep": True}, 1.5, EI), ({"creep": True, "exposure": "wet"}, 2, 0.9 * EI), ({"creep": 1.8}, 1.8, EI)],
)
def test_creep_multiplies_the_dead_load_part_of_the_total(keys, factor, stiffness):
    assert live_and_total("demand", **keys) == approx([sag(200, stiffness), sag(100 * factor + 200, stiffness)])


def test_creep_does_not_hide_the_early_sag_of_a_span_that_dead_load_lifts():
    assert live_and_total("demand", creep=True, loads=[{"dead": "-50 plf", "live": "300 plf"}])[1] == approx(sag(250))


def test_an_overhang_is_measured_against_twice_its_length():
    check = checked(overhang={"left": 4}, loads=[{"live": "500 lb", "at": 0}])["checks"]["deflection_live"]
    assert (check["demand"], check["capacity"]) == approx((500 * 48**2 * (144 + 48) / (3 * EI), 96 / 360))


def test_each_span_is_measured_against_its_own_length():
    findings = designed(span=[10, 20]).result.findings("deflection_live")
    assert [finding.check.capacity.value for finding in findings] == approx([120 / 360, 240 / 360])


def test_composite_lumber_adds_shear_deflection_as_its_makers_do():
    e, b, d = 2_000_000, 3.5, 11.875
    makers = 270 * 200 * 12**4 / (e * b * d**3) + 28.8 * 200 * 12**2 / (e * b * d)
    assert live_and_total("demand", **LVL, plies=2)[0] == approx(makers)


def test_shear_deflection_of_an_overhang_includes_the_turn_of_its_back_span():
    bending, shear = 2e6 * 1.75 * 11.875**3 / 12, 2e6 / 16 * 1.75 * 11.875 / 1.2
    tip = 500 * 48**2 * (144 + 48) / (3 * bending) + 500 * 48 * (1 + 48 / 144) / shear
    for side, at in (("left", 0), ("right", 16)):
        assert live_and_total("demand", **LVL, overhang={side: 4}, loads=[{"live": "500 lb", "at": at}])[0] == approx(
            tip
        )


def test_the_forces_in_composite_lumber_come_from_bending_alone():
    assert checked(**LVL, span=[12, 12], loads=[{"dead": "120 plf"}])["values"]["M_min"] == approx(-10 * 144**2 / 8)


def test_glulam_adds_no_shear_deflection_and_suggests_a_camber():
    stiffness = 1_800_000 * 5.125 * 15**3 / 12
    assert live_and_total("demand", **GLULAM) == approx([sag(200, stiffness), sag(300, stiffness)])
    assert camber(designed(**GLULAM).result.loaded).value == approx(1.5 * sag(100, stiffness))
    assert camber(designed().result.loaded) is None


def test_a_figure_that_just_fails_is_not_named_as_the_limit():
    plf = 200 * (144 / 359.65) / sag(200)
    finding = designed(loads=[{"live": f"{plf} plf"}]).result.checks["deflection_live"]
    assert not finding.check.ok
    assert finding.asides()[0].name.endswith("L/359.6")


@pytest.mark.parametrize(
    ("feet", "rule", "allowed"),
    [
        (1, None, [0.2, 0.2]),
        (4, None, [96 / 360, 96 / 240]),
        (1, "strict", [24 / 360, 24 / 240]),
        (1, "2L/180", [24 / 180] * 2),
        (1, "L/180", [12 / 180] * 2),
        (4, "0.1 in", [0.1, 0.1]),
    ],
)
def test_how_far_a_tip_may_sag(feet, rule, allowed):
    keys = {"span": 3, "overhang": {"left": feet}, "loads": [{"live": "500 lb", "at": 0}]}
    assert live_and_total("capacity", **keys, deflection=rule and {"overhang": rule}) == approx(allowed)


def test_an_overhang_with_no_limit_leaves_the_span_its_own():
    keys = {"overhang": {"left": 4}, "loads": [{"live": "500 lb", "at": 0}], "deflection": {"overhang": "none"}}
    assert live_and_total("capacity", **keys) == approx([0.4, 0.6])
