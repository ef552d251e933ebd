"""The seismic load type. The site has S_DS = 1.0, ρ = 1.3 and Ω₀ = 3."""

import pytest
import yaml

from beambook.book.pages.member import member_document, subjects
from beambook.publish.site.markdown import to_markdown
from beambook.standards.asce7.load_types import LoadType
from tests.benchmark import house
from tests.site_loads.jobs import BEAM, PROJECT, RAFTER, designs, job
from tests.support import sites

E = LoadType.SEISMIC
POST = "type: post\nsize: 6x6 DF-L No.1\nheight: 8 ft\nself_weight: false\nloads: [%s]"
COUPLE = "{seismic: 1000 lb, at: 2 ft%s}, {seismic: -1000 lb, at: 7 ft}, {dead: 2000 lb, at: mid}"


def names(design):
    return [combination.name for combination in design.combinations if "E" in combination.name]


@pytest.mark.parametrize(
    ("code", "snow", "in_strength"),
    [("IBC 2015", "0.75S", "0.2S"), ("IBC 2021", "0.75S", "0.2S"), ("IBC 2024", "0.1S", "0.15S")],
)
def test_the_combinations(code, snow, in_strength):
    loads = "{dead: 900 lb, live: 900 lb, snow: 900 lb, seismic: 900 lb}"
    changes = ("IBC 2021", code), ("  snow: {ground: 50 psf, Ct: 1.0}\n", ""), ("  drift: {", "  # {")
    post, pad = designs(*changes, P=POST % loads, F="type: footing\nsize: auto\nloads: [{reaction: P}]")
    reduced = "1.105D + 0.75L + 0.6825E"
    assert names(post) == ["1.14D + 0.91E", reduced, f"{reduced} + {snow}", "0.46D + 0.91E"]
    assert {f"1.4D + 1.3E + L + {in_strength}", "0.7D + 1.3E"} <= set(names(pad))


@pytest.mark.parametrize(
    ("flag", "increase", "times", "over"),
    [
        ("", "", 1.3, 1),
        ("", ", increase: true", 1.3, 1),
        (", overstrength: true", "", 3, 1),
        (", overstrength: true", ", increase: true", 3, 1.2),
    ],
)
def test_a_couple_reverses_as_one(flag, increase, times, over):
    (beam,) = designs(("S1: 0.5", f"S1: 0.5{increase}"), B=f"{BEAM}loads: [{COUPLE % flag}]")
    for support in beam.supports:
        assert support.by_type[E] == pytest.approx((-500, 500))
        assert support.most == pytest.approx((1140 + 0.7 * times * 500) / over)
        assert support.least == pytest.approx((460 - 0.7 * times * 500) / over)


def test_typed_loads_keep_their_signs_across_spans_and_links_never_offset():
    two = (
        BEAM.replace("10 ft", "[10 ft, 10 ft]")
        + "loads: [{seismic: 1000 lb, at: 5 ft}, {seismic: -1000 lb, at: 15 ft}]"
    )
    (beam,) = designs(B=two)
    assert beam.supports[1].by_type[E] == pytest.approx((0, 0), abs=1e-6)
    links = "{reaction: down, at: mid}, {reaction: up, at: mid}"
    *_, both, typed = designs(
        down=POST % "{seismic: 800 lb}",
        up=POST % "{seismic: -800 lb}",
        B=f"{BEAM}loads: [{links}]",
        P=POST % "{seismic: 800 lb}, {seismic: -300 lb}",
    )
    assert both.supports[0].by_type[E] == pytest.approx((-800, 800))
    assert typed.supports[0].by_type[E] == pytest.approx((-500, 500))


def test_overstrength_reaches_the_post_and_the_anchor_but_not_the_soil():
    _, post, pad = designs(
        B=f"{BEAM}loads: [{COUPLE % ', overstrength: true'}]",
        P=POST % "{reaction: B, support: 1}",
        F="type: footing\nsize: auto\nloads: [{reaction: P}]",
    )
    assert post.supports[0].most == pytest.approx(1140 + 2.1 * 500)
    assert pad.load == pytest.approx(1140 + 0.91 * 500)
    assert pad.result.loading.anchorage[0] == pytest.approx(2.1 * 500 - 460)


def test_reversal_bends_a_glulam_onto_its_weaker_face_and_its_unbraced_edge():
    glulam = BEAM.replace("6x12 DF-L No.1", "GLB 5-1/8x12 24F-V4 DF/DF").replace(
        "braced", "{top: braced, bottom: unbraced}"
    )
    (beam,) = designs(B=f"{glulam}loads: [{{seismic: 8000 lb, at: mid}}]")
    bending = beam.checks["bending"]
    assert bending.combination.where == "seismic reversed"
    assert bending.check.demand.value == pytest.approx(0.91 * 8000 * 120 / 4 / (5.125 * 12**2 / 6))
    assert 0.95 * 1.6 * 1850 < bending.check.capacity.value < 1.6 * 1850
    assert any("hold-down for 3640 lb" in each.text for each in beam.requirements)


def test_a_seismic_load_near_a_support_counts_in_full_in_the_shear():
    (beam,) = designs(B=f"{BEAM}loads: [{{seismic: 5000 lb, at: 6 in}}]")
    assert beam.checks["shear"].check.demand.value == pytest.approx(1.5 * 0.91 * 5000 * 0.95 / (5.5 * 11.5))


def test_a_side_load_bends_a_post():
    (post,) = designs(P=POST % "{dead: 1 lb}" + "\nside_loads: [{seismic: -100 plf}]")
    moments = [moment.value for case in post.result.trial.cases for moment in case.moments.values()]
    assert max(moments) == pytest.approx(0.91 * 100 * 8**2 / 8 * 12)


def test_a_seismic_load_needs_the_site():
    (problem,) = job(("  seismic: {SDS: 1.0, SD1: 0.6, S1: 0.5}\n", ""), P=POST % "{E: 5 lb}").problems
    assert "needs the site's values" in problem.message


@pytest.mark.parametrize(
    "text",
    [
        BEAM.replace("6x12", "SIZE") + "loads: [{seismic: 4000 lb, at: 3 ft}, {live: 300 lb, at: anywhere}]",
        RAFTER.replace("2x12", "SIZE").replace("[roof]", "[roof, {wind: site}, {seismic: 90 lb, at: 9 ft}]"),
        POST.replace("6x6", "SIZE") % "{dead: 3000 lb, seismic: 9000 lb, overstrength: true}",
    ],
)
def test_the_search_the_fixes_and_the_page_take_every_way(text):
    (chosen,) = designs(M=text.replace("SIZE", "auto"))
    assert designs(M=text.replace("SIZE", chosen.size))[0].ok
    book = job(M=text.replace("SIZE", "4x4" if "post" in text else "2x4"))
    fixes = book.entries["M"].design.advice.fixes
    assert fixes
    assert all(designs(M=fix.file)[0].ok for fix in fixes)
    page = to_markdown(member_document(next(subjects(book))), "M.md")
    assert "acts both ways" in "".join(page.islands)


@pytest.mark.slow
def test_a_job_with_seismic_load_and_the_sites_snow_on_every_member_is_printed(tmp_path):
    members = dict(house.members(1))
    for keys in members.values():
        across = {"at": "3 ft"} if "type" not in keys else {}
        keys["loads"] = [*keys["loads"], {"seismic": "700 lb", "overstrength": "type" not in keys} | across]
        keys |= {"side_loads": [{"seismic": "20 plf"}]} if keys.get("type") == "post" else {}
    project = yaml.safe_load(PROJECT)
    project["loads"] = yaml.safe_load(house.PROJECT)["loads"] | {"roof": project["loads"]["roof"] | {"wind": "site"}}
    files = {f"{name}.yaml": yaml.safe_dump(keys) for name, keys in members.items()}
    folder = sites.project(
        tmp_path,
        files | {"_project.yaml": yaml.safe_dump(project, sort_keys=False), "_defaults.yaml": house.DEFAULTS},
        {"pdf": True},
    )
    pages = list((sites.build(folder) / "beams").glob("*/house-1/*/index.html"))
    assert len(pages) == house.MEMBERS
    assert all("acts both ways" in page.read_text("utf-8") for page in pages)
