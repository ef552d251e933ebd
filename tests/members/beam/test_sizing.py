"""`size: auto`, the list of passing sections, and the cure for a beam that fails."""

from dataclasses import replace

import pytest
from pytest import approx

from beambook import InputError
from beambook.materials.section import times
from beambook.members.beam.design import BeamDesign
from beambook.members.beam.search.sizing import passing
from tests.support.beams import GLULAM, LVL, designed
from tests.support.random_beams import loaded
from tests.support.seeds import seeds

OWN = {"Fb": 1000, "Fv": 150, "Fc_perp": 400, "E": 1_400_000, "Emin": 500_000, "G": 0.45}
SEARCHES = (
    {},
    {"species": "Southern Pine", "auto": {"max_plies": 3, "width": 2}},
    {"species": "Hem-Fir", "plies": 2, "exposure": "wet", "auto": {"max_ratio": 0.8}},
    {
        "species": "Baldcypress",
        "auto": {"max_plies": 2, "max_depth": 16},
    },  # its timbers are lighter wood than its lumber
    GLULAM | {"auto": {"max_depth": 15}},
    GLULAM | {"grade": "24F-V3 SP/SP", "auto": {"width": 5}},
    LVL | {"auto": {"max_plies": 4}},
    LVL | {"material": "psl", "grade": "Parallam 2.0E"},
)


def auto(**keys):
    return designed(**{"self_weight": True} | keys | {"size": "auto"})


def candidates(beam):
    return beam.material.stock(beam.auto, beam.plies)


def sections(**keys):
    return [times(plies, size) for size, plies in candidates(auto(**keys).result.beam)]


@pytest.mark.parametrize("seed", seeds(24, quick=8))
def test_the_chosen_section_passes_and_no_lighter_one_does(seed):
    found = auto(**SEARCHES[seed % len(SEARCHES)], **loaded(seed, most_spans=2))
    beam, chosen = found.result.beam, found.result.section

    def given(size, plies):
        return BeamDesign(replace(beam, size=size, plies=plies)).result

    assert (given(chosen.size, chosen.plies).ratio <= beam.auto.max_ratio) is found.ok
    for section in candidates(beam):
        if not found.ok:
            assert given(*section).ratio >= found.result.ratio, section
        elif beam.material.section(*section).self_weight.value < chosen.self_weight.value - 1e-9:
            assert given(*section).ratio > beam.auto.max_ratio, section


def test_the_lightest_joist_is_the_one_that_the_span_table_gives():
    """IRC 2021 Table R502.3.1(2): at 24 in, a Douglas Fir-Larch No.2 2x10 spans 12 ft 9 in."""
    keys = {"repetitive": True, "self_weight": False, "loads": [{"dead": "10 psf", "live": "40 psf", "width": 2}]}
    assert [str(auto(**keys, span=span).result.section.size) for span in ("152 in", "154 in")] == ["2x10", "2x12"]


def test_sections_are_tried_by_weight_and_not_by_area():
    beam = auto(species="Baldcypress", auto={"max_plies": 3}, loads=[]).result.beam
    weights = [round(option.weight, 6) for option in passing(beam)]
    assert len(weights) > 100
    assert weights == sorted(weights)


def test_each_section_is_tried_with_its_own_weight():
    """A 2x12 on 12 ft allows 131.84 plf of live load less its own 4.01."""
    keys = {"auto": {"width": 2}, "deflection": "none"}
    assert [str(auto(**keys, loads=[{"live": f"{w} plf"}]).result.section.size) for w in (127.5, 128)] == [
        "2x12",
        "2x14",
    ]


def test_the_nearest_lighter_sections_are_listed_with_why_they_fail():
    found = auto(auto={"width": 4})
    assert [option.size for option in found.rejected] == ["4x10", "4x8", "4x6", "4x4"]
    assert found.rejected[0].governing == "bending"
    assert found.rejected[0].ratio == approx((300 + 7.69) * 18 * 12 / 49.91 / (900 * 1.2), rel=1e-3)


@pytest.mark.parametrize(("bounds", "closest"), [({"max_depth": 8}, "4x8"), ({"max_ratio": 0.05}, "4x16")])
def test_where_nothing_is_within_the_bounds_the_beam_fails_with_the_closest(bounds, closest):
    found = auto(auto={"width": 4} | bounds)
    assert (found.ok, str(found.result.section.size)) == (False, closest)
    assert "This is the closest" in found.warnings[0]


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"auto": {"max_depth": 5.5, "width": 1.5}}, ["2x4", "2x6"]),
        ({"auto": {"max_depth": 4, "width": 2, "max_plies": 2}}, ["2x4", "(2) 2x4"]),
        ({"auto": {"max_depth": 4, "width": 2}, "plies": 3}, ["(3) 2x4"]),
        ({"grade": "Construction"}, ["2x4", "3x4", "4x4"]),
        (GLULAM | {"auto": {"max_depth": 9, "width": 5.125}}, ["5.125x6", "5.125x7.5", "5.125x9"]),
        (GLULAM | {"grade": "24F-V3 SP/SP", "auto": {"max_depth": 9, "width": 5}}, ["5x6.875", "5x8.25"]),
        (LVL | {"auto": {"max_depth": 9.25}}, ["1.75x5.5", "1.75x7.25", "1.75x9.25"]),
    ],
)
def test_the_bounds_and_the_grade_set_the_candidates(keys, expected):
    assert sections(**keys) == expected


def test_the_depth_of_a_flat_member_is_its_thickness():
    assert {size[:2] for size in sections(orientation="flat", auto={"max_depth": 2.5})} == {"2x", "3x"}


def test_timbers_are_not_tried_as_repetitive_members_or_with_values_meant_for_lumber():
    assert "6x12" in sections()
    assert "6x12" in sections(values=OWN, auto={"width": 6})
    assert "6x12" not in sections(repetitive=True) + sections(values=OWN)


def test_bounds_that_nothing_fits_are_refused():
    with pytest.raises(InputError, match="No standard size fits"):
        auto(auto={"max_depth": 2})


def test_the_options_all_pass_and_start_with_the_choice():
    found = auto(**LVL)
    options = list(passing(found.result.beam))
    assert options[0].size == str(found.result.section.size)
    assert all(designed(**LVL | {"size": option.size}, self_weight=True).ok for option in options)
