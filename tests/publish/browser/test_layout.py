"""What fits on a screen, for every kind of member."""

import pytest

from tests.publish.browser.looking import assert_typeset, assert_working
from tests.support import sites

pytestmark = pytest.mark.slow
DESK, PHONE = {"width": 1400, "height": 900}, {"width": 360, "height": 740}
BUSY = {
    "size": "(3) 2x12",
    "plate": "Hem-Fir",
    "bearing": ["hanger", "3.5 in"],
    "loads": [
        {"label": "Roof", "dead": "45 plf", "snow": "75 plf"},
        {"label": "Floor", "dead": "24 plf", "live": "80 plf"},
        {"label": "Wall", "dead": "80 plf"},
        {"label": "Post", "dead": "200 lb", "live": "300 lb", "at": 3},
    ],
}
SIMPLE_SPANS = {"passes": (BUSY, "OK", "Requirements"), "fails": (BUSY | {"span": 18}, "NG", "Fixes")}
BEAMS = ["roof/house-1/rafter", "roof/house-1/hip", "floor/house-1/i-joist", "floor/house-1/steel-beam"]
OTHERS = ["roof/house-1/garage-post", "floor/house-1/column", "floor/house-1/column-footing"]


def assert_on_screen(tab, part):
    box, screen = part.bounding_box(), tab.viewport_size
    assert box["height"] > 10
    assert 0 <= box["y"] <= screen["height"] - box["height"] and 0 <= box["x"] <= screen["width"] - box["width"]


def test_the_first_screen_holds_the_whole_result_of_a_simple_span(tab, tmp_path):
    files = {f"{name}.yaml": keys for name, (keys, _, _) in SIMPLE_SPANS.items()}
    tab.set_viewport_size(DESK)
    with sites.static_host(sites.build(sites.project(tmp_path, files))) as url:
        for name, (_, verdict, notice) in SIMPLE_SPANS.items():
            tab.goto(f"{url}beams/{name}/")
            for selector in (
                f".bb-banner:has(b:text-is('{verdict}'))",
                f".bb-panel:has-text('{notice}')",
                ".bb-picture svg:has-text('D 80 plf')",
                "table:has(th:text-is('Check')):has-text('Total deflection')",
                "table:has(th:has-text('Reactions')):has-text('R2')",
            ):
                assert_on_screen(tab, tab.locator(selector).first)
    assert tab.locator(".bb-panel code").first.text_content().startswith("size: ")


def test_a_desk_hides_no_column_of_a_member_under_every_type_of_load(tab, tmp_path):
    kinds = ("dead", "live", "roof_live", "snow", "wind_down", "wind_up")
    loads = [{kind: ["100 plf", "300 plf"] for kind in kinds}]
    tab.set_viewport_size(DESK)
    with sites.static_host(sites.build(sites.project(tmp_path, {"a.yaml": {"span": [12, 14], "loads": loads}}))) as url:
        tab.goto(f"{url}beams/a/", wait_until="networkidle")
        for head in ("Check", "Reactions, lb", "As applied"):
            table = tab.locator(f".bb-scroll:has(th:text-is('{head}'))")
            assert table.evaluate("(box) => box.scrollWidth - box.clientWidth") == 0, head


def test_a_phone_shows_each_mark_member_and_result_of_the_schedule(tab, book):
    tab.set_viewport_size(PHONE)
    tab.goto(book, wait_until="networkidle")
    edges = tab.locator(".bb-sortable + * td:nth-child(3) .bb-verdict").evaluate_all(
        "(verdicts) => verdicts.map((verdict) => verdict.getBoundingClientRect().right)"
    )
    article = tab.locator("article").bounding_box()
    assert len(edges) == 20 and max(edges) <= article["x"] + article["width"]
    assert tab.evaluate("document.documentElement.scrollWidth") == PHONE["width"]


def test_no_cell_of_the_schedule_runs_into_the_next(tab, book):
    tab.set_viewport_size(DESK)
    tab.goto(book, wait_until="networkidle")
    overflowing = "(cells) => cells.filter((cell) => cell.scrollWidth > cell.clientWidth).map((cell) => cell.innerText)"
    assert tab.locator(".bb-sortable + * td").evaluate_all(overflowing) == []


@pytest.mark.parametrize("member", BEAMS + OTHERS)
def test_each_kind_of_member_works_on_a_phone_with_its_picture_whole(tab, book, member):
    tab.set_viewport_size(PHONE)
    tab.goto(f"{book}{member}/")
    picture = tab.locator(".bb-picture svg").first.bounding_box()
    assert picture["x"] + picture["width"] <= PHONE["width"]
    (assert_working if member in BEAMS else assert_typeset)(tab)
    assert tab.evaluate("document.documentElement.scrollWidth") == PHONE["width"]
