"""One line's figures, against closed forms and the cells of the tables."""

import pytest
from pytest import approx

from tests.members.lateral.houses import TWO_STORIES, line_a, shaken, sheets_of, story_of, wall_of

ARM = 10 - (3 + 1.9 + 1.5) / 12
"""Of a 10 ft wall: less one post, the rod's offset and half of the other post."""
WINDOW = {"from": 4, "to": 10, "sill": 3, "height": 4}


def test_a_plain_wall_under_wind():
    line = line_a()
    assert story_of(line)["wind"] == approx(2000)
    assert wall_of(line) == approx(
        {"from": 0, "to": 10, "v": 120, "T": 12000 / ARM, "C": 12000 / ARM, "holdown": "HDUE3", "post": "(2) 2x6"}
    )
    capacities = {name: finding.check.capacity.value for name, finding in line.checks.items()}
    assert (capacities["shear"], capacities["holdown"], capacities["plate"]) == (335, 3790, 625)
    assert capacities["sill_bolts"] == approx(930 * 1.6 / 4, rel=0.005)
    assert line.checks["collector"].check.demand.value == approx(1200 * 30 / 40)
    assert line.checks["plate"].check.demand.value == approx(12000 / ARM / 16.5)


@pytest.mark.parametrize(("code", "allowable"), [("IBC 2018", 480 / 2), ("IBC 2021", 670 / 2.8)])
def test_seismic_capacity_is_that_of_the_edition(code, allowable):
    check = line_a(**shaken(code=code)).checks["shear"].check
    assert (check.demand.value, check.capacity.value) == approx((0.7 * 1.3 * 200, allowable))


def test_wind_capacity_is_read_and_not_derived():
    assert line_a(project={"code": "IBC 2018"}).checks["shear"].check.capacity.value == 670 / 2 != 1.4 * 480 / 2


@pytest.mark.parametrize(
    ("keys", "allowable"),
    [
        ({"studs": "2x6 HF No.2 @ 16 in"}, 335 * 0.93),
        ({"studs": "2x4 SPF Stud @ 16 in"}, 335 * 0.92),
        ({"sides": 2}, 670),
        ({"sheathing": "7/16 OSB 8d as 15/32"}, 365),
        ({"sheathing": "7/16 OSB 8d unblocked"}, 335 * 0.6),
        ({"sheathing": "15/32 plywood 10d @ 4"}, 1290 / 2 * 0.92),
        ({"sheathing": "1/2 gypsum 5d @ 4 blocked", "studs": "2x4 SPF No.2 @ 16 in"}, 150),
    ],
)
def test_factors_on_the_capacity(keys, allowable):
    assert line_a(**keys).checks["shear"].check.capacity.value == approx(allowable)


def test_wind_governs_the_holdown_while_seismic_governs_the_nailing():
    keys = shaken(rho=1.0) | {"forces": {"main": {"wind": "9000 lb", "seismic": "7000 lb"}}}
    line = line_a(**keys)
    assert story_of(line)["sheathing"] == "7/16 OSB 8d @ 4"
    assert (line.checks["shear"].combination.name, line.checks["holdown"].combination.name) == (
        "0.7E",
        "0.6D + 0.6W(up)",
    )


def test_forces_are_added_down_the_stories_and_never_unit_shears():
    line = line_a({"upper": ["0 to 20"], "main": ["0 to 5"]}, stories=TWO_STORIES)
    assert wall_of(line)["v"] == approx(0.6 * 4000 / 5)


def test_aligned_ends_stack_with_the_floors_depth():
    line = line_a(stories=TWO_STORIES, holdown="HDUE", own={"dead": {"upper": "100 plf", "main": "50 plf"}})
    assert wall_of(line, "upper")["T"] == approx(0.6 * 2000 * 8 / ARM - 0.6 * 500)
    assert wall_of(line)["T"] == approx(0.6 * (2000 * 8 + 4000 * 10) / ARM - 0.6 * 750)


def test_an_end_inside_a_lower_wall_has_its_own_post_down_to_the_foundation():
    line = line_a({"upper": ["5 to 15"], "main": ["0 to 20"]}, stories=TWO_STORIES, holdown="HDUE")
    posts = line.result.stories["main"].posts
    assert [(post.ends[0].x, post.device.name) for post in posts] == [(5, "HDUE3"), (15, "HDUE3")]
    assert posts[0].ends[0].tension == approx(0.6 * 2000 * 8 / ARM)
    assert wall_of(line)["T"] == approx(0.6 * 4000 * 10 / (ARM + 10))


def test_an_end_above_that_faces_the_other_way_gives_no_relief():
    line = line_a({"upper": ["10 to 20"], "main": ["0 to 10", "20 to 30"]}, stories=TWO_STORIES, holdown="HDUE")
    assert line.result.stories["main"].walls[0].ends[1].tension == approx(0.6 * 2000 * 10 / ARM)


def test_only_sure_dead_load_resists_and_roof_uplift_adds():
    loads = [{"dead": "200 plf", "dead_min": "120 plf", "live": "400 plf", "snow": "300 plf", "wind_up": "100 plf"}]
    wall = wall_of(line_a(own={"loads": loads}))
    assert wall["T"] == approx(12000 / ARM - 0.6 * 600 + 0.6 * 500)
    assert wall["C"] == approx(1000 + 0.75 * (2000 + 1500 + 12000 / ARM))


def test_an_earthquake_takes_away_some_of_the_dead_load():
    wall = wall_of(line_a(own={"dead": "100 plf"}, **shaken()))
    assert wall["T"] == approx(0.91 * 20000 / ARM - (0.6 - 0.14) * 500)
    assert wall["C"] == approx(0.91 * 20000 / ARM + 1.14 * 500)


def test_load_beside_a_wall_does_not_hold_it_down():
    """Nor is load over an opening handed down as if a wall stood there."""
    loads = [{"dead": "500 plf", "from": 8, "to": 30}, {"dead": "300 lb", "at": 0}]
    first, last = line_a(own={"loads": loads}).result.stories["main"].walls[0].ends
    assert (first.tension, last.tension) == approx((12000 / ARM - 0.6 * (100 + 300), 12000 / ARM - 0.6 * 900))


def test_load_from_a_story_with_no_wall_there_bears_on_the_posts_but_does_not_resist():
    wall = wall_of(
        line_a({"upper": ["0 to 40"], "main": ["10 to 20"]}, {"loads": [{"dead": "100 plf"}]}, stories=TWO_STORIES)
    )
    assert (wall["T"], wall["C"]) == approx((24000 / ARM, 24000 / ARM + 500))


def test_a_heavy_wall_needs_no_holdown_and_its_pull_is_not_negative():
    line = line_a(own={"dead": "600 plf"})
    assert (wall_of(line)["T"], wall_of(line)["holdown"], line.ok) == (0, None, True)
    assert line.checks["holdown"].ratio == approx(12000 / ARM / 1800)


def test_no_holdown_fails_where_an_end_lifts():
    assert not line_a(holdown="none").checks["holdown"].check.ok


def test_a_slender_wall_shares_by_its_capacity_and_alone_takes_the_other_factor():
    line = line_a(("0 to 10", "20 to 24"))
    assert [wall["v"] for wall in story_of(line)["walls"]] == approx([1200 / 13.2, 0.8 * 1200 / 13.2])
    assert line_a(("0 to 4",)).checks["shear"].check.capacity.value == approx(335 * (1.25 - 0.125 * 2.5))


def test_a_perforated_wall_takes_c_o_and_not_r_and_its_plate_is_anchored_for_uplift():
    line = line_a([{"from": 0, "to": 40, "method": "perforated", "openings": [{"from": 8, "to": 32, "height": 8}]}])
    unit = 1200 / (0.5435 * 16)
    assert (wall_of(line)["v"], wall_of(line)["T"]) == approx((unit, unit * 10), rel=1e-3)
    assert line.checks["sill_bolts"].check.demand.value == approx(unit, rel=1e-3)
    assert any("anchor the bottom plate for 138 plf of uplift" in each.text for each in line.requirements)


def test_a_perforated_wall_is_capped():
    wall = {"from": 0, "to": 20, "method": "perforated", "openings": [WINDOW]}
    line = line_a([wall], sheathing="15/32 OSB 8d @ 2", sides=2)
    assert line.checks["shear"].check.capacity.value == 2435 / 2


def test_the_wall_of_apa_t555_typed_as_a_file():
    openings = [
        {"from": 4, "to": 10, "sill": 4, "height": "32 in"},
        {"from": 14, "to": 16, "sill": 4, "height": "32 in"},
    ]
    wall = {"from": 0, "to": 19.5, "height": 8, "method": "ftao", "openings": openings}
    line = line_a([wall], forces={"main": {"wind": "12500 lb"}})
    assert (wall_of(line)["v"], line.checks["strap"].check.demand.value) == approx((388, 865), abs=0.5)


def test_drift_is_at_strength_level_with_no_rho():
    pull = 20000 / ARM
    crushing = 0.02 * (pull / 16.5 / 625) / 0.73
    elastic = 8 * 200 * 10**3 / (1.6e6 * 16.5 * 10) + 200 * 10 / 15000 + 10 / ARM * (0.127 * pull / 3790 + crushing)
    for rho in (1.0, 1.3):
        check = line_a(**shaken(rho=rho)).checks["drift"].check
        assert (check.demand.value, check.capacity.value) == approx((4 * elastic + 10 / ARM / 8, 2.4))


def test_crushing_grows_with_the_stress():
    light, heavy = (
        line_a(own={"loads": [{"dead": load, "dead_min": "0 plf"}]}, **shaken()) for load in ("10 plf", "1200 plf")
    )
    assert heavy.checks["drift"].ratio > light.checks["drift"].ratio + 0.02


def test_the_arm_follows_the_post():
    assert wall_of(line_a(post="6x8"))["T"] == approx(12000 / (10 - (7.5 + 1.9 + 3.75) / 12))


def test_the_holdown_is_that_of_the_species_and_the_post():
    line = line_a(holdown="HDU8", studs="2x6 HF No.2 @ 16 in")
    assert (line.checks["holdown"].check.capacity.value, wall_of(line)["post"]) == (5820, "(2) 2x6")
    assert wall_of(line_a(holdown="HDUE13"))["post"] == "6x6"


def test_a_strap_in_concrete_takes_the_row_of_each_load():
    wind, seismic = (line_a(holdown="STHD14 8 in stem", **keys).checks["holdown"].check for keys in ({}, shaken()))
    assert wind.capacity.value > seismic.capacity.value == 3500


def test_a_strap_across_a_floor_takes_the_next_longer_span():
    line = line_a(stories=TWO_STORIES, holdown={"upper": "MSTC40"})
    assert line.result.stories["upper"].walls[0].anchorage.device.allowable == 2690


def test_the_sill_has_its_own_species_and_spacing():
    line = line_a(sill="P.T. 2x HF", anchor_bolts="5/8 @ 72 in o.c.")
    assert line.checks["sill_bolts"].check.capacity.value == approx(860 * 1.6 / 6, rel=0.006)
    assert line.checks["plate"].check.capacity.value == 405


def test_a_slender_post_buckles_out_of_the_wall():
    column = line_a(studs="2x4 DF-L No.2 @ 16 in").checks["post"].check.capacity.value
    star, euler = 1350 * 1.6 * 1.15, 0.822 * 580_000 / (120 / 3.5) ** 2
    half = (1 + euler / star) / 1.6
    assert column == approx(star * (half - (half**2 - euler / star / 0.8) ** 0.5))


def test_a_house_keeps_to_three_holdowns():
    lines = {
        f"L{n}": {"y": y, "walls": [f"0 to {b}"]} for n, (y, b) in enumerate([(4, 4.2), (8, 5), (12, 7), (16, 12)])
    }
    sheets = sheets_of(
        lines, forces={"main": {"wind": {"x": "29000 lb", "y": "4000 lb"}}}, sheathing="15/32 OSB 10d", sides=2
    )
    models = {wall_of(sheets[name])["holdown"] for name in (*lines, "A")}
    assert len(models) == 3 and all(sheets[name].ok for name in lines)


def test_a_panel_takes_its_capacity_from_the_office_and_shares_by_it():
    project = {"hardware": {"PF": {"kind": "panel", "wind": "1650 lb", "source": "Maker"}}}
    line = line_a(("0 to 10", {"from": 20, "to": 22, "panel": "PF"}), project=project)
    assert [wall["v"] for wall in story_of(line)["walls"]] == approx([1200 * 3350 / 5000 / 10, 1200 * 1650 / 5000 / 2])
    assert any("Its anchors are not checked" in each.text for each in line.requirements)


def test_bracing_by_others_is_never_ok():
    line = line_a("by others")
    assert (line.verdict, story_of(line)["sheathing"]) == ("", "by others, not checked")
    assert "1200 lb of wind load" in line.requirements[0].text


def test_the_schedule_asks_for_thick_framing_after_the_raise():
    rows = [
        next(iter(line_a(sheathing=callout, **shaken()).schedule_rows())).cells[2]
        for callout in ("7/16 OSB 8d @ 4", "7/16 OSB 8d @ 4 as 15/32")
    ]
    assert ["3x" in row for row in rows] == [False, True]


def test_no_strap_is_chosen_over_a_cripple_wall():
    stories = {"main": TWO_STORIES["upper"], "crawl": TWO_STORIES["main"] | {"height": 3}}
    assert (wall_of(line_a(stories=stories))["holdown"], wall_of(line_a(stories=TWO_STORIES), "upper")["holdown"]) == (
        "HDUE3",
        "MSTC28",
    )


def test_each_story_has_its_own_openings():
    """C_o is L h / (3 A_o + A_fhs): 160 / 232 above, and 180 / 228 below."""

    def wall(width, height):
        return [
            {"from": 0, "to": 20, "method": "perforated", "openings": [{"from": 4, "to": 4 + width, "height": height}]}
        ]

    line = line_a({"upper": wall(6, 20 / 3), "main": wall(8, 5)}, stories=TWO_STORIES)
    units = [wall_of(line, story)["v"] for story in ("upper", "main")]
    assert units == approx([1200 / (160 / 232 * 14), 2400 / (180 / 228 * (8 + 4 * 8 / 9))])
