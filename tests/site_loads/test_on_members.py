"""Members that take snow and wind from the site. The flat roof snow is 0.7 × 50 = 35 psf."""

import math

import pytest

from beambook.standards.asce7.load_types import LoadType
from tests.site_loads.jobs import BEAM, RAFTER, designs, job

SNOW, UP = LoadType.SNOW, LoadType.WIND_UP
DENSITY = 0.13 * 50 + 14
PEAK = DENSITY * (0.43 * 28 ** (1 / 3) * 60**0.25 - 1.5)
WIDTH = 4 * PEAK / DENSITY
QH = 0.00256 * 2.01 * (21.5 / 900) ** (2 / 9.5) * 0.85 * 110**2


def plf(load, kind=SNOW):
    return next(amount.first for amount in load.amounts if amount.type is kind) * 12


def most(design, support, kind=SNOW):
    return design.supports[support].by_type[kind].most


@pytest.mark.parametrize(
    ("entry", "more", "expected"),
    [
        ("{load: roof, trib: 1 ft}", "", 35),
        ("{load: roof, trib: 1 ft, pitch: 0}", "", 35),
        ("{snow: site, trib: 1 ft, pitch: 12/12}", "", 35 * (70 - 45) / 40),
        ("{snow: site, trib: 1 ft, pitch: 12/12}", "pitch: 4/12\n", 35),  # the flatter of the two
        ("{snow: unbalanced, trib: 1 ft, pitch: 6/12}", "", 50),
        ("{load: drift, distance: 0 to 30 ft}", "", PEAK * WIDTH / 2),
        ("{load: drift, distance: 0 to 2 ft}", "", PEAK * 2 * (1 - 1 / WIDTH)),
    ],
)
def test_snow_by_name(entry, more, expected):
    (beam,) = designs(B=f"{BEAM}{more}loads: [{entry}]")
    assert plf(beam.member.loads[0]) == pytest.approx(expected)


@pytest.mark.parametrize(("own", "expected"), [("", 18), (", roof_live: 25 psf", 25)])
def test_the_sites_snow_brings_the_roof_live_load(own, expected):
    (beam,) = designs(B=f"{BEAM}loads: [{{snow: site, pitch: 6/12, trib: 1 ft{own}}}]")
    assert plf(beam.member.loads[0], LoadType.ROOF_LIVE) == pytest.approx(expected)


@pytest.mark.parametrize("level", ["", "snow_level: service\n"])
def test_strength_level_snow_takes_its_factor_once_and_a_minimum_is_at_service_level(level):
    for minimum, service in (("", 0.7 * 35), (", minimum: 30 psf", 30)):
        changes = ("IBC 2021", "IBC 2024"), ("Ct: 1.0", f"Ct: 1.0, W2: 0.5{minimum}")
        (beam,) = designs(*changes, B=f"{BEAM}{level}loads: [{{snow: site, trib: 10 ft}}]")
        assert beam.supports[0].most == pytest.approx(service * 10 * (5 + 2 / 12))


def test_a_named_load_may_have_its_own_roof_and_be_built_on_another():
    post = "type: post\nsize: 6x6 DF-L No.1\nheight: 8 ft\nloads: [{load: GT1, count: 2}]"
    (warm,), (cold,) = designs(P=post), designs(("snow: site", "snow: site, Ct: 1.2"), P=post)
    assert (most(warm, 0), most(cold, 0)) == pytest.approx((7000, 8400))


@pytest.mark.parametrize(("side", "near"), [("left", 0), ("right", 1)])
def test_a_drift_falls_away_from_its_step(side, near):
    (beam,) = designs(B=f"{BEAM}loads: [{{load: drift, trib: 1 ft, from: {side}}}]")
    whole = PEAK * WIDTH / 2
    assert most(beam, 1 - near) == pytest.approx(whole * WIDTH / 3 / 10)
    assert most(beam, near) == pytest.approx(whole * (1 - WIDTH / 30) + PEAK * 2 / 12)


def test_a_rafter_takes_unbalanced_snow_and_ice_each_in_place_of_the_balanced_load():
    (rafter,) = designs(R=RAFTER)
    assert most(rafter, 0) == pytest.approx(50 * 16**2 / 2 / 14)
    assert rafter.supports[1].by_type[SNOW].least == pytest.approx(-70 * 2**2 / 2 / 14)
    assert rafter.checks["bending"].combination.where == "unbalanced snow"
    (steep,) = designs(("6/12", "8/12"), R=RAFTER.replace("6/12", "8/12"))
    assert most(steep, 0) == pytest.approx(35 * (70 - math.degrees(math.atan(8 / 12))) / 40 * 16**2 / 2 / 14)


def test_a_long_rafter_takes_the_surcharge_at_the_ridge():
    rafter = RAFTER.replace("span: 14 ft\noverhang: {left: 2 ft}", "span: 28 ft")
    (rafter,) = designs(R=rafter)
    height = PEAK / DENSITY
    surcharge, extent = PEAK / math.sqrt(2), 8 * height * math.sqrt(2) / 3
    assert most(rafter, 0) == pytest.approx(35 * (14 + 1.5 / 12) + surcharge * extent**2 / 2 / 28)


@pytest.mark.parametrize(
    "links", ["{reaction: R, support: 2, count: 2}", "{reaction: R, support: 2}, {reaction: R, support: right}"]
)
def test_a_ridge_never_takes_the_leeward_load_from_both_sides_but_a_wall_and_a_lone_side_do(links):
    rafter, reach = RAFTER.replace("overhang: {left: 2 ft}\n", ""), 7 + 1.5 / 12
    carriers = {"both": links, "one": "{reaction: R, support: 2}", "wall": "{reaction: R, support: 1, count: 2}"}
    members = {name: f"{BEAM}loads: [{entries}]" for name, entries in carriers.items()}
    _, *found = designs(("overhang: 2 ft", "overhang: 0 ft"), R=rafter, **members)
    assert [sum(map(plf, each.member.loads)) for each in found] == pytest.approx([70 * reach, 50 * reach, 100 * reach])
    _, ridge = designs(
        ("overhang: 2 ft", "overhang: 0 ft"), ("Ct: 1.0", "Ct: 0.85, Ce: 0.7"), R=rafter, B=members["both"]
    )
    assert sum(map(plf, ridge.member.loads)) == pytest.approx(50 * reach)  # one leeward side exceeds two balanced


def test_a_stud_takes_the_wind_for_its_own_area_in_the_worst_zone_unless_one_is_named():
    studs = "type: post\nsize: 2x6 DF-L No.2 @ 12 in\nheight: 12 ft\nside_loads: [{wind: site%s}]"
    along = math.log(48 / 10) / math.log(50)
    for zone, at_10 in (("", 1.4), (", zone: 4", 1.1)):
        (wall,) = designs(W=studs % zone)
        expected = QH * (at_10 - (at_10 - 0.8) * along + 0.18)
        assert plf(wall.member.all_loads[0], LoadType.WIND_DOWN) == pytest.approx(expected)


def test_a_rafter_takes_the_wind_both_ways_and_more_on_its_overhang():
    (rafter,) = designs(R=RAFTER.replace("[roof]", "[{wind: site}]"))
    whole, overhang = rafter.member.loads
    assert plf(whole, UP) == pytest.approx(-QH * (1.8 + 0.18) * 1.25)  # zone 3r, over 50 sq ft
    assert plf(whole, LoadType.WIND_DOWN) == pytest.approx(16 * 1.25)
    assert (overhang.end, plf(overhang, UP)) == pytest.approx((24, -QH * 1.1 * 1.25))


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("{load: drift, trib: 2 ft}", "needs its place"),
        ("{load: drift, trib: 2 ft, from: 3 ft}", "needs its place"),
        ("{load: drift, trib: 2 ft, distance: 0 to 4 ft}", "only with an area load"),
        ("{load: roof, trib: 2 ft, from: left}", "not a position"),
        ("{load: roof, trib: 2 ft, distance: 0 to 4 ft}", "goes with a named `drift`"),
        ("{load: roof, trib: 2 ft, zone: 1}", "goes with `wind: site`"),
        ("{wind: site, trib: 2 ft, zone: 5}", "not a zone"),
        ("{snow: unbalanced, trib: 2 ft}", "no unbalanced snow"),
        ("{load: GT1, trib: 2 ft}", "its own width or area"),
        ("{dead: 5 plf, overstrength: true}", "goes with a seismic load"),
        ("{seismic: 5 lb, at: anywhere}", "has one place"),
    ],
)
def test_an_entry_is_used_or_refused(entry, message):
    (problem,) = job(B=f"{BEAM}loads:\n  - {entry}").problems
    assert (problem.file, problem.line, message in problem.message) == ("B.yaml", 7, True), problem
