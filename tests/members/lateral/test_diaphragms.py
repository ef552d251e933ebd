"""How the floors share their force among the lines, and their own checks."""

import pytest
from pytest import approx

from tests.members.lateral.houses import TWO_STORIES, line_a, shaken, sheets_of, story_of

ELL = [{"x": "0 to 40", "y": "0 to 20"}, {"x": "40 to 60", "y": "0 to 10"}]
THIRD = {"3": {"x": 60, "walls": ["0 to 10"]}}
WIND = {"site": {"wind": {"speed": "150 mph", "exposure": "C"}}}


def shears(sheets, names, hazard="wind", story="main"):
    return [story_of(sheets[name], story)[hazard] for name in names]


def test_lines_take_their_tributary_widths_whatever_their_order():
    sheets = sheets_of({"1.5": {"x": 10, "walls": ["0 to 20"]}})
    assert shears(sheets, ("1", "1.5", "2")) == approx([500, 2000, 1500])


def test_an_overhang_loads_its_line_and_relieves_no_other():
    sheets = sheets_of({"2": {"x": 34, "walls": ["0 to 20"]}})
    assert shears(sheets, "12") == approx([1700, 1700 + 600 * (1 + 6 / 68)])


def test_seismic_force_is_spread_by_weight():
    plan = [ELL[0], ELL[1] | {"carries": "30 psf"}]
    stories = {"main": {"height": 10, "carries": "15 psf", "walls": "0 psf"}}
    sheets = sheets_of(THIRD, plan=plan, **shaken("9000 lb", stories))
    assert shears(sheets, "123", "seismic") == approx([3000, 4500, 1500])


def test_a_gable_puts_more_wind_in_the_middle():
    lines = {"M": {"y": 10, "walls": ["0 to 40"]}}
    building = {
        "plan": {"x": 40, "y": 20},
        "roof": {"shape": "gable", "pitch": "12/12", "ridge": "x"},
        "stories": {"main": {"height": 10}},
    }
    edge, middle = shears(sheets_of(lines, forces=None, project=WIND | {"building": building}), "AM")
    gable, _ = (
        sheets_of(lines, forces=None, project=WIND | {"building": building})["lateral"]
        .member.site.wind.level("main", "x")
        .faces
    )
    assert middle - 2 * edge == approx(gable.area.value * gable.pressure.value * (2 / 3 - 2 / 6))


def test_an_offset_line_passes_through_the_floor_by_the_lever_rule():
    sheets = sheets_of({"M": {"x": 10, "walls": {"upper": ["0 to 20"]}}}, stories=TWO_STORIES)
    assert shears(sheets, "12") == approx([500 + 2000 + 1500, 1500 + 2000 + 500])
    bay = sheets["diaphragm-main"].values()["bays"][1]
    assert bay["v"] == approx(0.6 * 3500 / 20)
    assert bay["chord"] == approx(0.6 * (2500 * 25 - 100 * 25**2 / 2) / 20)
    assert any("Line M stands on this floor" in each.text for each in sheets["diaphragm-main"].requirements)


def test_a_line_that_ends_on_the_foundation_passes_nothing_on():
    stories = {"main": TWO_STORIES["upper"] | {"plan": ELL}, "crawl": TWO_STORIES["main"] | {"height": 3}}
    sheets = sheets_of({"3": {"x": 60, "walls": {"main": ["0 to 10"], "crawl": "foundation"}}}, stories=stories)
    assert sum(shears(sheets, "12", story="crawl")) == approx(8000 - 4000 / 6)
    assert "sill_bolts" in sheets["3"].checks


def test_a_plain_roof():
    checks = sheets_of()["diaphragm-main"].checks
    assert (checks["shear"].check.demand.value, checks["shear"].check.capacity.value) == (approx(60), 505 / 2)
    assert checks["chord"].check.demand.value == approx(60 * 40**2 / 8 / 20)
    assert (checks["aspect"].check.demand.value, checks["aspect"].check.capacity.value) == (2, 3)


@pytest.mark.parametrize(("force", "taken"), [(1000, 0.7 * 0.2 * 18000), (4000, 0.91 * 4000)])
def test_a_diaphragm_takes_the_greater_of_rho_fx_and_fpx(force, taken):
    assert sheets_of(**shaken(f"{force} lb"))["diaphragm-main"].checks["shear"].check.demand.value == approx(taken / 40)


@pytest.mark.parametrize(("irregular", "factor"), [(None, 1.25), (False, 1)])
def test_collectors_in_category_d_are_raised_until_the_user_says_not(irregular, factor):
    assert line_a(irregular=irregular, **shaken()).checks["collector"].check.demand.value == approx(
        factor * 1820 * 0.75
    )


def test_shear_from_above_enters_the_collector_at_the_upper_walls():
    line = line_a({"upper": ["30 to 40"], "main": ["0 to 10"]}, stories=TWO_STORIES)
    assert line.result.stories["main"].splice.check.demand.value == approx(1200 + 900)


def test_a_bay_has_only_the_depth_that_runs_through_it():
    diaphragm = sheets_of({"2": None, **THIRD}, plan=ELL)["diaphragm-main"]
    assert [bay["depth"] for bay in diaphragm.values()["bays"]] == [40, 10]
    assert diaphragm.checks["aspect"].ratio == approx(2)


def test_a_rectangle_may_have_its_own_sheathing():
    plan = [ELL[0], ELL[1] | {"diaphragm": "3/8 plywood 6d"}]
    finding = sheets_of(THIRD, plan=plan)["diaphragm-main"].checks["shear"]
    assert (finding.place, finding.check.capacity.value) == ("lines 2 to 3", 350 / 2)


def test_a_blocked_diaphragm_chooses_its_nailing():
    diaphragm = sheets_of(diaphragms="15/32 OSB 8d blocked", forces={"main": {"wind": "28 kip"}})["diaphragm-main"]
    assert diaphragm.callout == "15/32 OSB 8d @ 4 blocked"


@pytest.mark.parametrize("above", [["42 to 58"], "by others"])
def test_a_foundation_that_may_be_away_from_a_floor_takes_none_of_its_load(above):
    stories = {"main": TWO_STORIES["upper"] | {"plan": ELL}, "crawl": TWO_STORIES["main"] | {"height": 3}}
    lines = {
        "G": {"y": 10, "walls": {"main": above, "crawl": "foundation"}},
        "3": {"x": 60, "walls": {"main": ["0 to 10"], "crawl": "foundation"}},
    }
    assert shears(sheets_of(lines, stories=stories), "AB", story="crawl") == approx([1000 + 2000] * 2)
