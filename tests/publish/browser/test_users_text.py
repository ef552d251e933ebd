"""Whatever a user types stays text. The tab itself fails a test on a dialog, an error or an outside request."""

import pytest
import yaml

from tests.publish.browser.looking import assert_working
from tests.support import sites

pytestmark = pytest.mark.slow
TEXTS = {
    "html": "</title><img src=x onerror=alert(1)><b>bold</b>&lt;'\"",
    "tex": r"$5-$10 \(x^2\) $$y$$ \[z\] \begin{a} </script><!--bb-->",
    "markdown": "*a* _b_ `c` [d](e) | {: .f} {{ 1 }} :smile: %{x} ##",
}
FILE = "a #1 & [b] (c) 50% 'é'"
EXTENSIONS = ["attr_list", "md_in_html", "pymdownx.arithmatex", "pymdownx.emoji"]


@pytest.fixture(scope="module", params=TEXTS)
def hostile(request, chromium, tmp_path_factory):
    words = TEXTS[request.param]
    beam = {"title": f"Quince {words}", "mark": words, "notes": f"{words}\n\n{words}"}
    block = dict.fromkeys(("name", "client", "location", "job", "engineer", "disclaimer"), words)
    files = {
        f"{FILE}/{FILE}.yaml": beam | {"loads": [{"dead": "100 plf", "label": words}]},
        "post.yaml": {"loads": [{"reaction": f"{FILE}/{FILE}", "support": 1, "at": 4, "label": words}]},
        "logo.svg": '<svg xmlns="http://www.w3.org/2000/svg" onload="alert(2)" viewBox="0 0 1 1"/>',
        "_project.yaml": yaml.safe_dump(block | {"firm": {"name": words, "website": words, "logo": "logo.svg"}}),
    }
    folder = sites.project(tmp_path_factory.mktemp("hostile"), files, markdown_extensions=EXTENSIONS)
    with sites.static_host(sites.build(folder)) as url:
        yield f"{url}beams/", words


def assert_as_typed(tab, words, *selectors):
    for selector in selectors:
        assert words in "".join(tab.locator(selector).all_text_contents()), selector
    assert tab.locator("img[src=x], b:text-is('bold'), article em, article code").count() == 0


def test_on_the_schedule_and_the_beams_pages(tab, hostile):
    url, words = hostile
    tab.goto(url)
    assert_as_typed(tab, words, ".bb-summary", ".bb-sortable + * td:first-child", ".bb-sortable + * a", ".bb-firm")
    tab.locator("article a", has_text="Quince").first.click()
    assert_working(tab)
    assert words in tab.title()
    assert_as_typed(tab, words, "h1", ".md-nav__link--active", ".bb-title-block dd", ".bb-lead", ".bb-note", "td")
    tab.locator("article a", has_text="Post").click()
    assert_working(tab)
    assert_as_typed(tab, words, "td a", "td b")


def test_in_a_diagrams_read_out(tab, hostile):
    url, words = hostile
    tab.goto(f"{url}post/")
    tab.wait_for_selector(".bb-live")
    area = tab.locator(".bb-plot .draglayer .xy .nsewdrag")
    area.hover(position={"x": area.bounding_box()["width"] / 3, "y": 10})
    assert words in tab.wait_for_selector(".hovertext").text_content()


def test_in_search_results(tab, hostile):
    url, words = hostile
    tab.goto(url)
    tab.click(".md-search__input")
    tab.wait_for_selector(".md-search-result__meta:has-text('Type to start')")
    tab.keyboard.type("Quince")
    tab.wait_for_selector(".md-search-result__article mark:text-is('Quince')")
    assert_as_typed(tab, words, ".md-search-result__article")
