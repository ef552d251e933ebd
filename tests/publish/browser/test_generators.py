"""The book outlives MkDocs: ProperDocs runs the plugin, and Zensical builds the export."""

import pytest
import yaml

from tests.publish.browser.looking import assert_working
from tests.support import sites

pytestmark = pytest.mark.slow


def assert_book_works(tab, site):
    with sites.static_host(site) as url:
        tab.goto(f"{url}beams/")
        assert sites.fetch(tab.get_by_role("link", name="CSV").evaluate("a => a.href")).count("\n") == 3
        tab.locator("article").get_by_role("link", name="Main girder").first.click()
        assert_working(tab)
        tab.locator("article").get_by_role("link", name="F1").first.click()
        tab.wait_for_url(f"{url}beams/floor/joist/")
        assert_working(tab)


def test_properdocs_runs_the_plugin(tab, sample):
    folder = sample()
    (folder / "mkdocs.yml").rename(folder / "properdocs.yml")
    assert_book_works(tab, sites.build_by_command(folder, "properdocs"))


@pytest.mark.parametrize("generator", ["zensical", "mkdocs"])
def test_the_export_builds_without_the_plugin(tab, sample, generator):
    settings = {
        "plugins": [],
        "theme": {"name": "material", "font": False},
        "extra_css": ["beams/assets/beambook/beambook.css"],
        "extra_javascript": ["beams/assets/beambook/beambook.js"],
    }
    folder = sample()
    assert sites.beambook(folder, "export", "-o", "docs/beams").returncode == 0
    (folder / "mkdocs.yml").write_text(yaml.safe_dump({"site_name": "Test"} | settings))
    assert_book_works(tab, sites.build_by_command(folder, generator))
