import pytest

from beambook.standards.asce7.combinations import Shaking
from beambook.standards.asce7.edition import Asce7
from beambook.standards.asce7.load_types import LoadType, SnowLevel
from beambook.standards.asce7.strength import clause, factored


def names(types, edition="ASCE 7-16", level=SnowLevel.SERVICE):
    return {c.name for c in factored(frozenset(map(LoadType, types.split())), edition, level)}


def test_every_combination_of_asce_7_16():
    assert names("dead live roof_live snow wind_down") == {
        "1.4D",
        "1.2D + 1.6L + 0.5Lr",
        "1.2D + 1.6L + 0.5S",
        "1.2D + 1.6Lr + L",
        "1.2D + 1.6S + L",
        "1.2D + 1.6Lr + 0.5W(down)",
        "1.2D + 1.6S + 0.5W(down)",
        "1.2D + 1.6Lr",
        "1.2D + 1.6S",
        "1.2D + W(down) + L + 0.5Lr",
        "1.2D + W(down) + L + 0.5S",
        "0.9D + W(down)",
    }


def test_absent_loads_leave_no_combination_behind():
    assert names("") == {"1.4D"}
    assert names("live") == {"1.4D", "1.2D + 1.6L"}
    assert names("wind_up") == {"1.4D", "1.2D + W(up)", "0.9D + W(up)"}


@pytest.mark.parametrize(
    ("edition", "level", "principal", "companion"),
    [
        ("ASCE 7-10", "service", "1.6", "0.5"),
        ("ASCE 7-16", "service", "1.6", "0.5"),
        ("ASCE 7-16", "strength", "1.12", "0.35"),
        ("ASCE 7-22", "service", "1.6", "0.5"),
        ("ASCE 7-22", "strength", "", "0.3"),
    ],
)
def test_snow_is_factored_by_its_level_as_well_as_the_edition(edition, level, principal, companion):
    assert {f"1.2D + {principal}S + L", f"1.2D + 1.6L + {companion}S"} <= names("live snow", edition, SnowLevel(level))


def test_roof_live_load_keeps_its_factors_under_7_22():
    assert {"1.2D + 1.6Lr + L", "1.2D + 1.6L + 0.5Lr"} <= names("live roof_live", "ASCE 7-22", SnowLevel.STRENGTH)


def test_a_name_states_the_factors_that_are_used():
    shaking = Shaking(Asce7.E22, sds=0.5, rho=1.3, omega=3)
    for combination in factored(frozenset(LoadType), "ASCE 7-22", SnowLevel.STRENGTH, shaking):
        parts = zip(combination.name.split(" + "), combination.factors, strict=True)
        assert all(float(part.removesuffix(kind.letters) or 1) == factor for part, (kind, factor) in parts)


def test_asce_7_10_numbers_the_clause_differently():
    assert [clause(f"ASCE 7-{year}") for year in (10, 16, 22)] == ["2.3.2", "2.3.1", "2.3.1"]
