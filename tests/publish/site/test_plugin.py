"""Real builds with the plugin."""

import json

import pytest
from pypdf import PdfReader

from tests.support import sites
from tests.support.beams import text, write
from tests.support.sites import navigation

BEAMS = {"roof/ridge.yaml": {"mark": "RB1"}, "roof/low-roof/rafter.yaml": {}, "header.yml": {"size": "2x4"}}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """The site of `BEAMS` with no PDF, for the tests that only read it."""
    return sites.build(sites.project(tmp_path_factory.mktemp("job"), BEAMS))


def failure(folder):
    done = sites.run(folder, "mkdocs", "build")
    assert done.returncode != 0 and "Traceback" not in done.stderr
    return done.stderr


def test_a_page_for_each_beam_and_nothing_written_into_docs(tmp_path):
    site = sites.build(sites.project(tmp_path, BEAMS, {"pdf": True}))
    assert [path.name for path in (tmp_path / "docs").iterdir()] == ["index.md"]
    assert "Every check passes" in (site / "beams/roof/ridge/index.html").read_text("utf-8")
    assert "Every check passes" not in (site / "beams/header/index.html").read_text("utf-8")
    schedule = (site / "beams/index.html").read_text("utf-8")
    assert "2 OK, 1 NG" in schedule
    assert 'href="calculations.pdf"' in schedule and 'href="schedule.csv"' in schedule
    assert "RB1" in (site / "beams/schedule.csv").read_text("utf-8-sig")
    assert "RB1 · Ridge" in [
        mark.title for mark in PdfReader(site / "beams/calculations.pdf").outline if "/Title" in mark
    ]
    assert navigation(site) == [
        "Home",
        "Beams",
        "Beam schedule",
        "Header",
        "Roof",
        "RB1 · Ridge",
        "Low roof",
        "Rafter",
    ]


def test_no_pdf_leaves_no_link(site):
    assert not list(site.rglob("*.pdf"))
    assert ".pdf" not in (site / "beams/index.html").read_text("utf-8")


@pytest.mark.parametrize(
    ("nav", "expected"),
    [
        ([{"Start": "index.md"}], ["Start", "Beams", "Beam schedule", "A", "B"]),
        ([{"Calcs": "beams/index.md"}, "index.md"], ["Calcs", "Beam schedule", "A", "B", "Home"]),
        ([{"Job": ["beams/index.md", "index.md"]}], ["Job", "Beam schedule", "A", "B", "Home"]),
        (["index.md", {"First": "beams/b.md"}], ["Home", "First", "Beams", "Beam schedule", "A"]),
    ],
)
def test_a_users_own_nav_keeps_every_beam(tmp_path, nav, expected):
    assert navigation(sites.build(sites.project(tmp_path, {"a.yaml": {}, "b.yaml": {}}, nav=nav))) == expected


def test_the_folder_and_the_section_can_be_moved(tmp_path):
    folder = sites.project(tmp_path, {}, {"beams_dir": "wood/members", "section": "calcs/wood"})
    write(folder / "wood/members", BEAMS)
    site = sites.build(folder)
    assert (site / "calcs/wood/roof/ridge/index.html").is_file()
    assert 'href="roof/ridge/"' in (site / "calcs/wood/index.html").read_text("utf-8")


def test_a_beam_named_like_a_folders_own_page_keeps_its_address(tmp_path):
    site = sites.build(sites.project(tmp_path, {name: {} for name in ("index.yaml", "roof/README.yaml", "roof.yaml")}))
    for address, title in (("", "Beam schedule"), ("index", "Index"), ("roof/README", "README"), ("roof", "Roof")):
        assert f"<title>{title}" in (site / "beams" / address / "index.html").read_text("utf-8")


def test_search_indexes_a_beams_title_and_summary_alone(site):
    entries = json.loads((site / "search/search_index.json").read_text("utf-8"))["docs"]
    (ridge,) = [entry for entry in entries if entry["location"].startswith("beams/roof/ridge/")]
    assert ridge["title"] == "RB1 · Ridge"
    assert "4x12 Douglas Fir-Larch No.2" in ridge["text"]


def test_an_empty_folder_says_so(tmp_path):
    site = sites.build(sites.project(tmp_path, {}, {"pdf": True}))
    assert "No beams yet" in (site / "beams/index.html").read_text("utf-8")


def test_every_invalid_file_fails_the_build_with_its_line(tmp_path):
    files = {"a.yaml": "spam: 3\n" + text(), "roof/b.yaml": "\nsize: 2x13\n" + text(size=None)}
    message = failure(sites.project(tmp_path, files))
    assert "beams/a.yaml:1:" in message and "beams/roof/b.yaml:2:" in message


def test_fail_on_ng(tmp_path):
    assert "these members fail: header" in failure(sites.project(tmp_path, BEAMS, {"fail_on_ng": True}))


def test_a_users_page_is_never_replaced(tmp_path):
    write(sites.project(tmp_path, BEAMS), {"docs/beams/header/index.md": "# Mine\n"})
    assert "beams/header/index.md is at the address of a generated page" in failure(tmp_path)


@pytest.mark.parametrize(
    ("options", "cause"), [({"beams_dir": "baems"}, "no beams folder"), ({"section": "../up"}, "inside the site")]
)
def test_a_wrong_option_is_refused(tmp_path, options, cause):
    assert cause in failure(sites.project(tmp_path, BEAMS, options))


def test_a_pattern_for_the_users_own_pages_drops_no_beam(tmp_path):
    site = sites.build(sites.project(tmp_path, BEAMS, exclude_docs="roof/"))
    assert (site / "beams/roof/ridge/index.html").is_file()
