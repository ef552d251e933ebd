"""Real strict builds beside the plugins that sites commonly have."""

import pytest

from tests.support import sites
from tests.support.beams import write
from tests.support.sites import navigation

pytestmark = pytest.mark.slow
BEAMS = {"roof/ridge.yaml": {"mark": "B1"}, "header.yaml": {"mark": "H1"}}
BOOK = ["Beams", "Beam schedule", "H1 · Header", "Roof", "B1 · Ridge"]
MOMENT = "5400"  # wL²/8 for 300 plf over 12 ft


def built(folder, plugins, files=(), beams=BEAMS, **config):
    """`plugins` name "beambook" at its place among them."""
    listed = [{"beambook": {"pdf": False}} if plugin == "beambook" else plugin for plugin in plugins]
    return sites.build_by_command(write(sites.project(folder, beams, plugins=listed, **config), dict(files)))


def assert_whole(page):
    html = page.read_text("utf-8")
    assert "Every check passes" in html and MOMENT in html and "data-chart=" in html and "data-tex=" in html
    assert "\ufdd0" not in html
    return html


def test_print_site_gets_every_calculation(tmp_path):
    site = built(tmp_path, ["search", "beambook", "print-site"])
    assert assert_whole(site / "print_page/index.html").count("Every check passes") == 2


def test_striphtml_strips_nothing_of_the_book(tmp_path):
    extensions = [{"pymdownx.striphtml": {"strip_comments": True, "strip_attributes": ["style"]}}]
    assert_whole(built(tmp_path, ["beambook"], markdown_extensions=extensions) / "beams/header/index.html")


@pytest.mark.parametrize("plugins", [["beambook", "awesome-nav"], ["awesome-nav", "beambook"]], ids=" then ".join)
def test_awesome_nav_arranges_the_site(tmp_path, plugins):
    files = {"docs/.nav.yml": "nav:\n  - notes.md\n  - beams\n  - index.md\n", "docs/notes.md": "# Notes\n"}
    site = built(tmp_path, plugins, files)
    assert navigation(site) == ["Notes", *BOOK, "Home"]
    assert_whole(site / "beams/roof/ridge/index.html")


def test_awesome_nav_may_leave_the_book_out_of_the_navigation(tmp_path):
    site = built(tmp_path, ["beambook", "awesome-nav"], {"docs/.nav.yml": "nav:\n  - index.md\n"})
    assert navigation(site) == ["Home"]
    assert_whole(site / "beams/header/index.html")


def test_a_later_plugins_pages_are_listed_and_blog_posts_are_not(tmp_path):
    files = {
        "make.py": 'import mkdocs_gen_files\nprint("# Made", file=mkdocs_gen_files.open("made.md", "w"), flush=True)\n',
        "docs/blog/index.md": "# Journal\n",
        "docs/blog/posts/visit.md": "---\ndate: 2026-01-05\n---\n# Site visit\n",
    }
    site = built(tmp_path, ["beambook", {"gen-files": {"scripts": ["make.py"]}}, {"blog": {"archive": False}}], files)
    assert navigation(site) == ["Home", "Made", "Blog", "Journal", *BOOK]
    assert (site / "blog/2026/01/05/site-visit/index.html").is_file()


def test_macros_reads_no_template_in_a_members_words(tmp_path):
    beams = {"a.yaml": {"title": "Lot {#4} {{ 6 * 7 }}", "notes": "{% if {{ 8 * 9 }}"}}
    plugins = ["beambook", {"macros": {"on_error_fail": True, "force_render_paths": ""}}]
    site = built(tmp_path, plugins, {"docs/index.md": "# Home\n\n{{ 11 * 11 }}\n"}, beams)
    assert "<p>121</p>" in (site / "index.html").read_text("utf-8")
    assert "{% if {{ 8 * 9 }}" in assert_whole(site / "beams/a/index.html")
    assert "Lot {#4} {{ 6 * 7 }}" in navigation(site)


@pytest.mark.parametrize("structure", ["suffix", "folder"])
def test_static_i18n_has_the_book_in_each_language(tmp_path, structure):
    languages = [{"locale": "en", "name": "English", "default": True}, {"locale": "es", "name": "Español"}]
    plugins = ["search", "beambook", {"i18n": {"docs_structure": structure, "languages": languages}}]
    folder = sites.project(tmp_path, BEAMS, plugins=plugins)
    if structure == "folder":
        (folder / "docs/index.md").unlink()
    pages = ("en/index.md", "es/index.md") if structure == "folder" else ("index.md", "index.es.md")
    site = sites.build_by_command(
        write(folder, {f"docs/{page}": f"# {title}\n" for page, title in zip(pages, ("Home", "Inicio"), strict=True)})
    )
    for top, home in (("", "Home"), ("es/", "Inicio")):
        assert_whole(site / f"{top}beams/roof/ridge/index.html")
        assert navigation(site, f"{top}index.html") == [home, *BOOK]
        sites.assert_links_lead_somewhere(site / f"{top}beams/index.html")
