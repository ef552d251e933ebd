"""Verdicts that were wrong between members. The figures are closed forms, worked beside each."""

import pytest
from pytest import approx

from beambook.standards.asce7.load_types import LoadType
from tests.book.books import designs_of, in_memory, verdicts_of
from tests.cases.jobs import after_the_first_fix, errors, files_of, job, needs, ratio, warnings

GIRDER = "size: 6x14 DF-L No.1\nspan: 12 ft\nbearing: 5.5 in\nlateral_support: braced\nself_weight: false\n"


def test_a_post_crushes_the_beam_under_it_and_a_plate_mends_that():
    book = job("post-crushes-beam")
    assert ratio(book, "beam", "crushing") == approx(736 / (405 * 3.875 / 3.5), abs=0.002)
    words, fixed = after_the_first_fix(book, "beam")
    assert "`bearing_plate: 5-1/2x6` in load 1" in words
    assert ratio(fixed, "beam", "crushing") == approx(9012 / 33 / 405, abs=0.002)
    # 1.25 in of overhang under 273 psi: t = 1.25 √(3.34 x 273 / 36000) = 0.2 in
    assert "A36 steel plate of 1/4 x 5-1/2 x 6 in" in needs(fixed, "beam")


def test_a_post_at_the_end_of_a_beam_gains_nothing_from_the_bearing_area_factor():
    book = job("post-crushes-beam", ("beam.yaml", "at: 1.5 ft", "at: 0"))
    assert ratio(book, "beam", "crushing") == approx(736 / 405, abs=0.002)


def test_a_post_wider_than_its_beam_bears_on_the_beams_width():
    assert ratio(job("post-wider-than-beam"), "beam", "crushing") == approx(1.09, abs=0.005)


def test_a_post_that_fits_one_way_is_turned_that_way():
    changes = ("post.yaml", "6x6", "4x6"), ("beam.yaml", "(2) 2x10", "4x12"), ("post.yaml", "7000", "4000")
    book = job("post-wider-than-beam", *changes)
    assert ratio(book, "beam", "crushing") == approx(9036 / (3.5 * 5.5) / (625 * 5.875 / 5.5), abs=0.002)
    assert "5-1/2 in side runs along" in needs(book, "beam")


def test_a_seat_longer_than_its_carrier_is_wide():
    assert ratio(job("seat-wider-than-carrier"), "girder", "crushing") == approx(868 / 625, abs=0.002)


def test_a_seat_longer_than_its_wall_is_thick():
    joists = "size: 2x12 HF No.2 @ 16 in\nspan: 4 ft\nbearing: 5.5 in\nself_weight: false\nloads: [{live: 1000 plf}]"
    wall = (
        "type: post\nsize: 2x4 DF-L No.1 @ 16 in\nheight: 3 ft\nbracing: sheathed\nloads: [{reaction: J1, support: 1}]"
    )
    book = in_memory({"J1.yaml": joists, "wall.yaml": wall})
    assert ratio(book, "wall", "crushing") == approx(1000 / 12 * (24 + 2.75) / (1.5 * 3.5) / 405)


@pytest.mark.parametrize(
    ("defaults", "own", "expected"),
    [("creep: false", "", 1.34), ("plate: none", "", 1.34), ("creep: false", "plate: none\n", None)],
)
def test_a_wall_has_a_plate_unless_its_own_file_denies_it(defaults, own, expected):
    checks = (
        job("stud-wall-no-plate", ("wall.yaml", "height", f"{own}height"), _defaults=defaults)
        .entries["wall"]
        .design.checks
    )
    assert (round(checks["plate"].ratio, 2) if "plate" in checks else None) == expected


def test_a_wide_row_is_point_loads():
    book = job("wide-row-smeared")
    assert ratio(book, "header", "bending") == approx(ratio(book, "control-header-at-midspan", "bending"))
    assert ratio(book, "header", "bending") == approx(1.68, abs=0.005)
    assert book.entries["wall"].design.ratio > 2


def test_a_wide_row_stays_point_loads_through_a_wall():
    book = job("wide-row-smeared", under=GIRDER + "loads: [{reaction: wall}]")
    snow = 50 * 8 * (14 + 3.5 / 12) / 2
    girder = book.entries["under"].design
    # At 8 ft apart on 12 ft, one is on a support and the other at two thirds of the span.
    assert girder.supports[0].by_type[LoadType.SNOW].most == approx(snow * (1 + 1 / 3))


def test_a_wide_row_stays_point_loads_through_joists():
    joists = (
        "size: 4x12 DF-L No.1 @ 12 in\nspan: 8 ft\nbearing: 3 in\nloads: [{reaction: roof-beams, support: 1, at: mid}]"
    )
    book = job("wide-row-smeared", joists=joists, under=GIRDER + "loads: [{reaction: joists, support: 1}]")
    snow = 50 * 8 * (14 + 3.5 / 12) / 2
    assert book.entries["under"].design.supports[0].by_type[LoadType.SNOW].most == approx(snow / 2 * (1 + 1 / 3))


def test_hung_rows_load_the_floor_over_their_carrier():
    assert ratio(job("flush-beam-strip-lost"), "beam", "bending") == approx(1.024, abs=0.001)


def test_a_search_counts_the_floor_over_each_width_that_it_tries():
    book = job("flush-beam-strip-lost", ("beam.yaml", "6x10", "auto"))
    chosen = book.entries["beam"].design
    typed = job("flush-beam-strip-lost", ("beam.yaml", "6x10", chosen.size))
    assert chosen.ok and chosen.ratio == approx(typed.entries["beam"].design.ratio)


def test_a_steel_web_between_a_post_and_a_support():
    book = job("steel-web-buckling")
    assert book.entries["girder"].design.checks["web_buckling"].check.capacity.value == approx(19_000, rel=0.005)
    words, fixed = after_the_first_fix(book, "girder")
    assert words.startswith("Add web stiffeners at support 2")
    assert "full-depth stiffeners to both sides of the web at 14'-0\"" in needs(fixed, "girder")


@pytest.mark.parametrize(("at", "allowed"), [("support 2 + 7 in", 12_360), ("0", 6180), ("support 2 + 9 in", None)])
def test_web_buckling_reaches_d_from_a_support_and_is_halved_at_an_end(at, allowed):
    book = job("steel-web-buckling", ("girder.yaml", "W16x26", "W8x10"), ("girder.yaml", "support 2", at))
    found = book.entries["girder"].design.checks.get("web_buckling")
    assert (found and found.check.capacity.value) == (allowed and approx(allowed, rel=0.002))


def test_stiffeners_under_a_load_settle_its_web_and_go_nowhere_else():
    steel = (
        "size: W14x22\nspan: 4 ft\nbearing: 6 in\nlateral_support: {top: braced, bottom: "
        "braced}\nloads:\n  - {live: 30 kip, at: 2 ft}\n"
    )
    words, fixed = after_the_first_fix(in_memory({"b.yaml": steel}), "b")
    assert "`stiffeners: true` in load 1" in words and fixed.ok
    assert "on a steel beam" in errors(
        in_memory({"b.yaml": GIRDER + "loads: [{live: 1 kip, at: 2, stiffeners: true}]"})
    )


@pytest.mark.parametrize("size", ["HSS6x2x1/4", "4x8 DF-L No.1"])
def test_sheathing_braces_no_stout_post(size):
    book = job("sheathed-steel-post", *((name, "HSS6x2x1/4", size) for name in files_of("sheathed-steel-post")))
    assert ratio(book, "post", "compression") == ratio(book, "control-unbraced", "compression") > 1
    assert "checked without it" in warnings(book, "post")


def test_something_stronger_than_sheathing_may_brace_it():
    book = job("sheathed-steel-post", ("post.yaml", "sheathed", "{weak: braced}"))
    assert "Brace its weak axis over its whole height." in needs(book, "post")


@pytest.mark.parametrize("word", ["stringer", "Stringer"])
def test_a_stringer_must_be_uncut(word):
    book = job("stair-stringer", ("stringer.yaml", "stringer", word))
    assert "must not be cut" in warnings(book, "stringer") and "Leave it uncut" in needs(book, "stringer")


@pytest.mark.parametrize("carrier", ["pad", "girder"])
def test_the_moment_of_a_fixed_base_is_said_to_be_lost(carrier):
    book = job("fixed-base-moment-lost", girder=GIRDER + "loads: [{reaction: post, at: 3 ft}]")
    assert "moment" in warnings(book, "post") and "does not reach this member" in warnings(book, carrier)


@pytest.mark.parametrize(("series", "braces", "verdict"), [("110", 24, "NG"), ("110", 18, "OK"), ("210", 24, "OK")])
def test_a_narrow_flange_needs_closer_braces(series, braces, verdict):
    book = job("tji110-brace", ("joist.yaml", "110", series), ("joist.yaml", "24 in", f"{braces} in"))
    assert verdicts_of(book) == {"joist": verdict}


def test_only_the_dead_load_that_stays_resists_uplift_all_the_way_down():
    post = "type: post\nsize: 6x6 DF-L No.1\nheight: 8 ft\nself_weight: false\nloads: [{reaction: B1, support: each}]"
    assert "hold-down" not in needs(job("padded-dead-load"), "B1")
    book = job("padded-dead-load", ("_project.yaml", "    snow", "    dead_min: 15 psf\n    snow"), P1=post)
    bare = job("padded-dead-load", ("_project.yaml", ", Future PV allowance: 4 psf", ""))
    least = bare.entries["B1"].design.supports[0].least
    assert book.entries["B1"].design.supports[0].least == approx(least) == book.entries["P1"].design.supports[0].least
    assert least == approx(-122, abs=1)
    assert ratio(book, "B1", "bending") == ratio(job("padded-dead-load"), "B1", "bending")


def test_dead_min_on_a_footing():
    pad = "type: footing\nsize: 24x24x12\npost: 6x6\nloads: [{dead: 3000 lb%s, wind_up: 3000 lb}]"
    designs = designs_of({"a.yaml": pad % ", dead_min: 1000 lb", "b.yaml": (pad % "").replace("dead: 3", "dead: 1")})
    assert designs["a"].checks["uplift"].ratio == designs["b"].checks["uplift"].ratio > 1


@pytest.mark.parametrize("load", ["dead_min: 5 plf", "dead: 5 plf, dead_min: 6 plf", "dead: 5 plf, dead_min: 1 psf"])
def test_a_dead_min_that_is_no_part_of_the_dead_load_is_refused(load):
    assert "`dead_min`" in errors(in_memory({"b.yaml": f"{GIRDER}loads: [{{live: 9 plf, {load}}}]"}))


def test_a_default_plate_is_passed_over_on_a_post_and_on_a_pad():
    assert verdicts_of(job("plate-on-post")) == {"B1": "NG", "F1": "OK", "P1": "OK"}, "its other end is on a plate"
    assert job("plate-on-post", ("P1.yaml", "left", "each")).ok


def test_a_members_own_plate_stays_wherever_it_rests():
    book = job("plate-on-post", ("P1.yaml", "left", "each"), ("B1.yaml", "span", "plate: Hem-Fir\nspan"))
    assert verdicts_of(book)["B1"] == "NG"


def test_one_file_is_checked_as_it_is_in_its_job():
    files = {name: text.replace("left", "each") for name, text in files_of("plate-on-post").items()}
    root = in_memory(files).place.root
    assert verdicts_of(in_memory(files, chosen=(root / "B1.yaml",))) == {"B1": "OK"}


def test_past_one_a_posts_ratio_is_a_ratio_of_loads():
    book = job("post-ratio")
    assert [round(ratio(book, f"p{pounds}", "combined"), 2) for pounds in (3000, 5000, 5400)] == [0.82, 1.52, 1.64]


def test_with_wind_on_its_side_all_its_loads_are_scaled():
    post = (
        "type: post\nsize: 4x4 HF No.1\nheight: 113 in\nself_weight: false\nloads: [{dead: %s lb}]\nside_loads: "
        "[{wind: %s plf}]"
    )
    over = designs_of({"p.yaml": post % (2500, 150)})["p"].checks["combined"].ratio
    eased = designs_of({"p.yaml": post % (2500 / over, 150 / over)})["p"].checks["combined"].ratio
    assert over > 1.2 and eased == approx(1, abs=1e-4)


@pytest.mark.parametrize(("size", "factor"), [("2x6", 1.35), ("2x8", 1.25)])
def test_the_stud_factor_stiffens_a_wall_under_wind(size, factor):
    sized = ("wall.yaml", "2x6", size)
    plain = job("stud-factor-stiffness", sized, ("wall.yaml", "true", "false"))
    book = job("stud-factor-stiffness", sized)
    assert ratio(plain, "wall", "deflection_live") / ratio(book, "wall", "deflection_live") == approx(factor)
    assert book.ok


def test_the_incising_factor_may_be_waived_for_a_timber_alone():
    words, fixed = after_the_first_fix(job("incised-timber"), "B1")
    assert "`incising_factor: false`" in words and ratio(fixed, "B1", "bending") == approx(0.91, abs=0.005)
    lumber = ("B1.yaml", "6x10", "4x12")
    waived = job("incised-timber", lumber, ("B1.yaml", "span", "incising_factor: false\nspan"))
    assert ratio(waived, "B1", "bending") == ratio(job("incised-timber", lumber), "B1", "bending")
    assert "no effect" in warnings(waived, "B1")


@pytest.mark.parametrize(("size", "verdict"), [("14x14x6", "OK"), ("18x18x6", "NG"), ("12x12x5", "NG")])
def test_a_six_inch_pad_passes_if_it_projects_no_more(size, verdict):
    book = job("six-inch-pad", ("F1.yaml", "14x14x6", size))
    assert verdicts_of(book) == {"F1": verdict}
    assert ("IBC 1809.8" in needs(book, "F1")) == (verdict == "OK")


@pytest.mark.parametrize("size", ["W12x14", "W8x10"])
def test_the_search_for_a_fix_of_a_hopeless_member_checks_few_sections(monkeypatch, size):
    from beambook.members.beam.checks.result import BeamResult

    design, made, make = job("slow-member", ("a.yaml", "W12x14", size)).entries["a"].design, [], BeamResult.__init__
    monkeypatch.setattr(BeamResult, "__init__", lambda *given: made.append(1) or make(*given))
    assert design.advice.sentences
    assert len(made) < 100, "the stock has hundreds, and each would be tried on many bearings"
