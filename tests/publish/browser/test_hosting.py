"""A page works wherever and however the site is hosted."""

import pytest

from tests.publish.browser.looking import assert_working
from tests.support import sites

pytestmark = pytest.mark.slow


def test_instant_navigation(tab, sample, tmp_path):
    with sites.static_host(tmp_path) as url:
        theme = {"name": "material", "features": ["navigation.instant"]}
        sites.build(sample(theme=theme, site_url=f"{url}job/site/"))
        tab.goto(f"{url}job/site/beams/", wait_until="networkidle")
        tab.evaluate("window.sameDocument = true")
        for link, title in (("Main girder", "F4"), ("F1 · Floor joist", "F1"), ("F4", "F4")):
            tab.locator("article").get_by_role("link", name=link).first.click()
            tab.wait_for_selector(f"h1:has-text('{title}')")
            assert_working(tab)
        assert tab.evaluate("window.sameDocument")


def test_without_directory_urls_from_a_host_and_from_files(tab, sample, tmp_path):
    site = sites.build(sample(use_directory_urls=False))
    with sites.static_host(tmp_path) as url:
        for top in (f"{url}job/site", site.as_uri()):
            tab.goto(f"{top}/beams/index.html")
            tab.locator("article").get_by_role("link", name="Main girder").first.click()
            tab.wait_for_url(f"{top}/beams/floor/girder.html")
            assert_working(tab)


def test_mkdocs_own_theme(tab, sample):
    with sites.static_host(sites.build(sample(theme="mkdocs"))) as url:
        tab.goto(f"{url}beams/floor/girder/")
        assert_working(tab)


def test_only_a_beams_page_loads_the_large_scripts(tab, book):
    requests = []
    tab.on("request", lambda request: requests.append(request.url.rpartition("/")[2]))
    tab.goto(book, wait_until="networkidle")
    assert "beambook.js" in requests
    assert not {"plotly.min.js", "tex-svg.js"} & set(requests)


def test_a_site_with_its_own_mathjax(tab, sample):
    folder = sample(extra_javascript=["own.js", "assets/beambook/tex-svg.js"])
    (folder / "docs/own.js").write_text('MathJax = {options: {ignoreHtmlClass: ".*|", processHtmlClass: "arithmatex"}}')
    with sites.static_host(sites.build(folder)) as url:
        tab.goto(f"{url}beams/floor/girder/")
        assert_working(tab)
        assert tab.locator("script[src*=tex-svg]").count() == 1
