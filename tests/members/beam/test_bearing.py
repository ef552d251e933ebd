"""Bearing (NDS 3.10). The base beam is 3.5 in broad, with Fc_perp = 625 psi."""

import pytest
from pytest import approx

from beambook.sheets.findings import worst
from tests.support.beams import GLULAM, checked, designed


def by_support(**keys):
    result = designed(**keys).result
    findings = result.findings("bearing")
    return [worst(f for f in findings if f.place == f"support {n + 1}") for n in range(len(result.supports))]


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({}, [1, 1]),
        ({"span": [8, 8, 8, 8], "bearing": [3, 1.5, 5.5, 6, 3]}, [1, 1.25, 5.875 / 5.5, 1, 1]),
        ({"overhang": {"left": "4.5 in", "right": "4.4 in"}}, [1.125, 1]),
        ({"overhang": {"left": "4.4 in", "right": "4.5 in"}}, [1, 1.125]),
    ],
)
def test_the_bearing_area_factor_needs_a_short_bearing_3_in_from_the_end(keys, expected):
    assert [finding.check.capacity.value / 625 for finding in by_support(**keys)] == approx(expected)


def test_each_support_has_its_own_length_and_its_worst_pattern():
    found = by_support(span=[12, 12], bearing=[2, 5, 4], plies=2, loads=[{"live": "120 plf"}])
    reactions = [1440 * 7 / 16 + 10, 1440 * 5 / 4, 1440 * 7 / 16 + 20]
    stresses = [reaction / (7 * length) for reaction, length in zip(reactions, (2, 5, 4), strict=True)]
    assert [finding.check.demand.value for finding in found] == approx(stresses)
    assert [finding.asides()[0].value for finding in found] == approx([reaction / (7 * 625) for reaction in reactions])


def test_the_required_length_allows_for_wet_service():
    (first, _) = by_support(exposure="wet", loads=[{"dead": "1000 lb", "at": 0}])
    assert first.asides()[0].value == approx(1000 / (3.5 * 625 * 0.67))


@pytest.mark.parametrize(("pounds", "ok"), [(6562.5, True), (6562.6, False)])
def test_a_ratio_of_exactly_one_passes_and_the_least_more_fails(pounds, ok):
    result = checked(loads=[{"dead": f"{pounds} lb", "at": 12}])
    assert result["checks"]["bearing"]["ok"] is ok
    assert result["ok"] is ok


def test_a_failing_support_is_not_hidden_behind_one_that_only_just_passes():
    assert not checked(loads=[{"dead": "6562.5 lb", "at": 0}, {"dead": "6562.50000001 lb", "at": 12}])["ok"]


def test_glulam_bears_on_its_tension_face():
    assert checked(**GLULAM | {"grade": "20F-V3 DF/DF"})["checks"]["bearing"]["capacity"] == 650
