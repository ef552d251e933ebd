"""The site and the building: their forces, their refusals, and how an edit reaches the whole packet."""

import random
import subprocess
import sys

import pytest
from pypdf import PdfReader

from beambook.book.pages.site_pages import site_documents
from beambook.book.revisions.diff import changes
from beambook.publish.data import result_json
from beambook.publish.site.markdown import to_markdown
from tests.book.books import in_memory
from tests.site_loads.jobs import BEAM, PROJECT, RAFTER, job
from tests.support import sites
from tests.support.seeds import seeds


def site_of(book):
    assert not book.problems
    return result_json([book])["site"]


def test_the_weights_and_shears_of_a_plain_house():
    found = site_of(job())
    roof = 15 * 40 * 32 * 1.25**0.5 + 0.2 * 35 * 40 * 32 + 10 * (28 * 7 + 136 * 4)
    floor = 12 * 40 * 28 + 10 * 136 * (4 + 5)
    upper, main = found["seismic"]["stories"].values()
    assert (upper["weight"], main["weight"], found["seismic"]["V"]) == pytest.approx(
        (roof, floor, (roof + floor) / 6.5)
    )
    assert upper["shear"] == pytest.approx(main["shear"] * roof * 18 / (roof * 18 + floor * 10))
    assert main["diaphragm"] == pytest.approx(0.2 * floor)
    calm = site_of(job(("110 mph, exposure: C", "90 mph, exposure: B")))["wind"]["stories"]
    assert calm["main"] == pytest.approx({"x": 16 * 28 * (3.5 + 8 + 5), "y": 16 * 40 * 13 + 8 * 40 * 8})


def random_project(seed, more=""):
    """With `more`, that one figure is raised."""
    rng = random.Random(seed)
    raised = {name: 1 + rng.random() * 0.4 * (name == more) for name in ("speed", "snow", "dead", "SDS")}
    code, shape = rng.choice(["IBC 2015", "IBC 2021", "IBC 2024"]), rng.choice(["gable", "hip", "flat"])
    x, y = sorted((rng.randint(16, 70), rng.randint(16, 70)), reverse=True)
    pitch = "" if shape == "flat" else f", pitch: {rng.randint(1, 12)}/12, ridge: x, overhang: {rng.randint(0, 3)} ft"
    stories = "".join(
        f"    s{n}: "
        f"{{height: {rng.randint(8, 12)} ft, "
        f"carries: {rng.uniform(10, 25) * raised['dead']:.3f} psf, walls: 10 psf}}\n"
        for n in range(rng.randint(1, 3))
    )
    return f"""\
code: {code}
site:
  snow: {{ground: {rng.uniform(5, 90) * raised["snow"]:.3f} psf, Ct: 1.1{", W2: 0.45" * (code == "IBC 2024")}}}
  wind: {{speed: {rng.uniform(90, 150) * raised["speed"]:.3f} mph, exposure: {rng.choice("BCD")}}}
  seismic:
    {{SDS: {rng.uniform(0.1, 1.5) * raised["SDS"]:.3f}, SD1: {rng.uniform(0.05, 0.9):.3f}, S1: 0.{rng.randint(1, 9)}}}
building:
  plan: {{x: {x} ft, y: {y} ft}}
  roof: {{shape: {shape}{pitch}}}
  stories:
{stories}loads:
  drift: {{drift: {{step: {rng.randint(1, 10)} ft, upper: {x} ft, lower: {y} ft}}}}
"""


def forces(book, more):
    """Snow adds weight to the roof alone, which by Eq. 12.10-1 can lower the share of a floor's own diaphragm.

    The uniform snow is left out, since the code's rain on snow stops above a certain ground snow.
    """
    found = site_of(book)
    stories = [story for part in ("wind", "seismic") for story in found[part]["stories"].values()]
    kept = (force for story in stories for name, force in story.items() if (name, more) != ("diaphragm", "snow"))
    return [found["seismic"]["V"], *kept, found["snow"]["pf"], found["snow"]["ps"]]


@pytest.mark.parametrize("seed", seeds(200, quick=8))
def test_story_forces_sum_to_the_base_shear_and_more_never_gives_less(seed):
    book = in_memory({"_project.yaml": random_project(seed)})
    site = book.job.site
    assert sum(level.force.value for level in site.seismic.levels) == pytest.approx(site.seismic.base_shear.value)
    for levels in site.wind.along.values():
        assert sum(level.force for level in levels) == pytest.approx(levels[-1].shear)
    for more in ("speed", "snow", "dead", "SDS"):
        usual, raised = forces(book, more), forces(in_memory({"_project.yaml": random_project(seed, more)}), more)
        assert all(after >= before - 1e-6 for before, after in zip(usual, raised, strict=True)), more
    for document in site_documents(book).values():
        assert "nan" not in "".join(to_markdown(document, "page.md").islands)


@pytest.mark.parametrize(
    ("old", "new", "line", "message"),
    [
        ("110 mph", "1100 mph", 4, "250"),
        ("50 psf", "35 psf ASD", 3, "not an ASD value"),
        (", Ct: 1.0", "", 3, "thermal factor"),
        ("Ct: 1.0", "Ct: 1.0, W2: 0.5", 3, "belongs to ASCE 7-22"),
        ("IBC 2021", "IBC 2024", 3, "winter wind"),
        ("code: IBC 2021", "name: House", 3, "needs the project's `code`"),
        ("exposure: C", "exposure: C, enclosure: open", 4, "enclosed buildings only"),
        ("S1: 0.5", "S1: 0.5, site_class: F", 5, "site response"),
        ("S1: 0.5", "S1: 0.5, Ss: 1.5", 5, "follows from"),
        ("  snow: {", "  risk_category: III\n  snow: {", 3, "Risk Categories I and II"),
        ("shape: gable", "shape: mansard", 8, "mansard"),
        ("shape: gable", "shape: monoslope", 8, "monoslope"),
        ("pitch: 6/12, ridge", "pitch: 14/12, ridge", 8, "steeper"),
        ("overhang: 2 ft}", "overhang: 2 ft}\n  parapet: 3 ft", 9, "parapet"),
        ("carries: 12 psf, ", "", 11, "no `carries`"),
        ("carries: roof", "carries: rof", 10, "no load named"),
    ],
)
def test_what_is_out_of_scope_or_a_slip_is_refused_and_leaves_no_verdict(old, new, line, message):
    book = job((old, new), R=RAFTER)
    assert any(each[:2] == ("_project.yaml", line) and message in each.message for each in book.problems), book.problems
    assert book.entries["R"].sheet is None


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("50 psf", "0.7 * 50 psf", "0.7"),
        ("110 mph", "85 mph", "not an ASD one"),
        ("SD1: 0.6", "SD1: 2.6", "swapped"),
        ("snow: site", "snow: 25 psf", "less than the site's 35"),
        ("loads:", "criteria: {Wind: 100 mph, Windows: vinyl}\nloads:", "only text"),
    ],
)
def test_a_likely_slip_is_warned_of(old, new, message):
    others = {each.message for each in job().warnings}
    (warning,) = (each.message for each in job((old, new)).warnings if each.message not in others)
    assert message in warning


MEMBERS = {
    "snowy": f"{BEAM}loads: [{{load: roof, trib: 8 ft}}]",
    "windy": f"{BEAM}loads: [{{wind: site, trib: 2 ft}}]",
    "shaken": f"{BEAM}loads: [{{seismic: 900 lb, dead: 500 lb, at: mid}}]",
}


@pytest.mark.parametrize(
    ("old", "new", "member", "what"),
    [
        ("50 psf", "60 psf", "snowy", "snow, pg"),
        ("110 mph", "120 mph", "windy", "wind, V"),
        ("SDS: 1.0", "SDS: 1.2", "shaken", "seismic, SDS"),
    ],
)
def test_one_edit_reaches_its_members_and_the_diff(old, new, member, what):
    (change,) = changes(job(**MEMBERS), job((old, new), **MEMBERS))
    assert (change.entry.id, bool(change.results)) == (member, True)
    assert what in [fact.what for fact in change.inputs]


def test_the_sheets_are_on_the_site_and_in_the_pdf_and_a_changed_one_is_issued_again(tmp_path):
    files = {"_project.yaml": PROJECT, "R.yaml": RAFTER} | {f"{name}.yaml": text for name, text in MEMBERS.items()}
    folder = sites.project(tmp_path, files)
    site = sites.build(folder)
    assert {"Snow load", "Wind load", "Seismic load"} <= set(sites.navigation(site, "beams/index.html"))
    assert sites.beambook(folder, "issue", "A").returncode == 0
    (folder / "beams/_project.yaml").write_text(PROJECT.replace("110 mph", "120 mph"))
    assert sites.beambook(folder, "pdf", "--since", "A", "-o", "again.pdf").returncode == 0
    first, again = (
        " ".join(" ".join(page.extract_text() for page in PdfReader(folder / name).pages).split())
        for name in ("issued/A/calculations.pdf", "again.pdf")
    )
    assert all(words in first for words in ("Density of snow", "Studs and rafters", "Forces by level"))
    assert "Also issued again: Design criteria; Wind load." in again
    assert ("Studs and rafters" in again, "Forces by level" in again) == (True, False)


def test_checking_a_job_with_no_site_never_loads_the_sites_code(tmp_path):
    folder = sites.project(tmp_path, {"_project.yaml": "name: Plain\n", "B.yaml": f"{BEAM}loads: [{{dead: 5 plf}}]"})
    command = [sys.executable, "-X", "importtime", "-m", "beambook", "check", "--format", "json"]
    traced = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    assert (traced.returncode, "beambook.book.book" in traced.stderr) == (0, True)
    assert "site_loads" not in traced.stderr
