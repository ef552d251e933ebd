"""A page never loses its working, whatever fails to load and whatever the host forbids."""

import re

import pytest

from tests.publish.browser.looking import assert_working
from tests.support import sites
from tests.support.beams import REPOSITORY

pytestmark = pytest.mark.slow
STRICT = "default-src 'self'"
SHOWN = """(selector) => [...document.querySelectorAll(selector)].filter((element) => {
  const { width, height } = element.getBoundingClientRect();
  return element.checkVisibility({ visibilityProperty: true, opacityProperty: true }) && width > 2 && height > 2;
}).length"""


@pytest.fixture(scope="module")
def page(tmp_path_factory):
    """The address of a beam with 300 plf over 12 ft, for which wL²/8 is 5400 ft-lb, or 64,800 in-lb."""
    with sites.static_host(sites.build(sites.project(tmp_path_factory.mktemp("job"), {"b.yaml": {}}))) as url:
        yield f"{url}beams/b/"


def assert_readable(tab):
    """Each equation shows once, either set or as plain text, and one diagram shows at its full height."""
    equations = tab.locator(".bb-math")
    assert tab.evaluate(SHOWN, ".bb-math") == equations.count() > 30
    assert tab.evaluate(SHOWN, "mjx-assistive-mml") == 0
    texts = tab.locator(".bb-math:not(.bb-set)").all_text_contents()
    assert all(text.strip() and "\\" not in text and "{" not in text for text in texts)
    assert tab.locator(".bb-math.bb-set > mjx-container > svg").count() + len(texts) == equations.count()
    assert tab.evaluate(SHOWN, ".bb-stage > svg, .bb-plot") == 1
    stage = tab.locator(".bb-stage").bounding_box()
    peak = tab.locator(".bb-stage text:visible", has_text="5400").first.bounding_box()
    assert stage["height"] > 400 and stage["y"] < peak["y"] < stage["y"] + stage["height"]


@pytest.mark.parametrize(
    ("script", "settled", "plain"),
    [
        ("beambook.js", ".bb-stage", True),
        ("tex-svg.js", ".bb-live", True),
        ("plotly.min.js", ".bb-unloaded", False),
        ("bundle.*.min.js", ".bb-live", False),
    ],
)
def test_with_a_script_blocked(any_tab, page, script, settled, plain):
    with any_tab.expect_event("requestfailed"):
        any_tab.route(f"**/{script}", lambda route: route.abort())
        any_tab.goto(page)
    any_tab.wait_for_selector(settled)
    assert_readable(any_tab)
    assert (any_tab.locator(".bb-set").count() == 0) == plain
    assert not plain or "64,800" in "".join(any_tab.locator(".bb-math").all_text_contents())
    notices = any_tab.locator(".bb-unloaded").all_inner_texts()
    assert [notice.split()[0] for notice in notices] == {"tex-svg.js": ["MathJax"], "plotly.min.js": ["Plotly"]}.get(
        script, []
    )


def visit_under(tab, page, policy):
    headers = {"Content-Security-Policy": policy, "Content-Type": "text/html"}
    tab.route(page, lambda route: route.fulfill(body=sites.fetch(page), headers=headers))
    tab.goto(page)
    tab.wait_for_selector(".bb-live, .bb-unloaded:has-text('Plotly')")


def test_under_a_strict_policy(any_tab, page):
    visit_under(any_tab, page, STRICT)
    assert_readable(any_tab)


def test_under_the_policy_that_the_manual_gives(tab, page):
    manual = (REPOSITORY / "docs/publishing.md").read_text("utf-8")
    visit_under(tab, page, re.search("^Content-Security-Policy: (.*)", manual, re.MULTILINE)[1])
    assert_working(tab)


def test_with_menu_settings_that_another_site_saved(tab, page):
    settings = '{"renderer": "CHTML", "explorer": true, "collapsible": true}'
    tab.add_init_script(f"localStorage.setItem('MathJax-Menu-Settings', '{settings}')")
    tab.goto(page)
    assert_working(tab)


def test_once_a_password_is_given(tab, tmp_path):
    plugins = [
        "search",
        {"beambook": {"pdf": False}},
        {"encryptcontent": {"global_password": sites.PASSWORD, "webcrypto": True}},
    ]
    with sites.static_host(sites.build_by_command(sites.project(tmp_path, {"b.yaml": {}}, plugins=plugins))) as url:
        tab.goto(f"{url}beams/b/")
        assert tab.locator(".bb").count() == 0
        tab.fill("#mkdocs-content-password", sites.PASSWORD)
        tab.keyboard.press("Enter")
        assert_working(tab)
        tab.goto(f"{url}beams/")
        tab.wait_for_selector("text=(left out, since this site has a password)")
        assert tab.locator("a[href$='.csv'], a[href$='.pdf']").count() == 0
