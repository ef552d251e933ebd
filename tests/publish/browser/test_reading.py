"""What a reader does with the pages."""

import io
import re

import pytest
from pypdf import PdfReader

from tests.publish.browser.looking import hover_text
from tests.support import sites

pytestmark = pytest.mark.slow
PAPER = {"width": 691, "height": 940}  # US Letter inside the margins, in CSS pixels
CLIPPED = """[...document.querySelectorAll("article *:not(svg *, mjx-assistive-mml, mjx-assistive-mml *)")]
  .filter((e) => e.getBoundingClientRect().right > document.documentElement.clientWidth + 1).map((e) => e.outerHTML)"""


def test_a_picked_combination_is_drawn_and_labeled(tab, tmp_path):
    """wL²/8 over 12 ft is 1800 ft-lb for 100 plf of dead load, and 5400 with 200 plf of live load."""
    with sites.static_host(sites.build(sites.project(tmp_path, {"b.yaml": {}}))) as url:
        tab.goto(f"{url}beams/b/")
        tab.wait_for_selector(".bb-live")
        for choice, peak, absent in (("D", 1800, 5400), ("D + L", 5400, 1800)):
            tab.select_option(".bb-pick select", label=choice)
            labels = tab.locator(".bb-plot .xy3 .textpoint").all_text_contents()
            assert str(peak) in labels and str(absent) not in labels
            moment, x = re.search(r"([\d,]+) ft-lbat ([\d.]+) ft", hover_text(tab, "y3")).groups()
            assert float(moment.replace(",", "")) == pytest.approx(peak * float(x) * (12 - float(x)) / 36, rel=2e-3)
        tab.select_option(".bb-pick select", label="Envelope")
        peaks = tab.evaluate("document.querySelector('.bb-plot').data.slice(-6, -4).map((t) => Math.max(...t.y))")
        assert peaks == [1800, 5400]


@pytest.mark.parametrize(("head", "column"), [("Ratio", 4), ("Reaction", 7)])
def test_the_schedule_sorts_figures_by_value(tab, book, head, column):
    tab.goto(book)
    for descending in (False, True):
        roof = tab.locator(".bb-sortable + *").first
        roof.locator("th", has_text=head).click()
        cells = roof.locator(f"td:nth-child({column})").all_text_contents()
        figures = [float(cell.split()[0].replace(",", "")) for cell in cells]
        assert len(set(figures)) > 4
        assert figures == sorted(figures, reverse=descending)


@pytest.mark.parametrize(
    ("words", "beam"),
    [("D1-3", "deck/house-1/deck-post"), ("Girder", "floor/house-1/girder"), ("4x6", "roof/house-1/porch-beam")],
)
def test_search_finds_a_beam_by_mark_title_or_size(tab, book, words, beam):
    tab.goto(book)
    tab.click(".md-search__input")
    tab.wait_for_selector(".md-search-result__meta:has-text('Type to start')")
    tab.keyboard.type(words)
    assert tab.wait_for_selector(f".md-search-result__link[href*='beams/{beam}/']")


def test_a_diagram_keeps_its_place_when_plotly_draws(tab, book):
    held = []
    tab.route("**/plotly.min.js", lambda route: held.append(route))
    with tab.expect_request("**/plotly.min.js"):
        tab.goto(f"{book}floor/house-1/girder/", wait_until="domcontentloaded")
    assert tab.is_visible(".bb-stage > svg")
    before = tab.locator(".bb-chart").bounding_box()
    while not held:
        tab.wait_for_timeout(10)
    held[0].continue_()
    tab.wait_for_selector(".bb-live")
    assert not tab.is_visible(".bb-stage > svg")
    assert tab.locator(".bb-chart").bounding_box() == before


@pytest.mark.parametrize("page", ["floor/house-1/girder/", "roof/house-1/rafter/"])
def test_print_has_no_navigation_nothing_clipped_and_a_whole_diagram(tab, book, page):
    tab.goto(book + page)
    tab.wait_for_selector(".bb-live")
    sheets = [sheet.extract_text() for sheet in PdfReader(io.BytesIO(tab.pdf(format="Letter"))).pages]
    assert [("Moment (ft-lb)" in s, "x (ft)" in s) for s in sheets if "Loads (unfactored)" in s] == [(True, True)]
    assert not any("Table of contents" in sheet or "Member schedule" in sheet for sheet in sheets)
    tab.emulate_media(media="print")
    tab.set_viewport_size(PAPER)
    assert tab.evaluate(CLIPPED) == []
