"""The engineer's own pages, on the site and in an export."""

import base64
import json

import pytest

from tests.support import sites
from tests.support.attachments import pdf_of, png_of

NOTES = """# General notes

## Soil

Bearing is **1,500 psf**, per [the report](https://example.com/soil). <script>alert(1)</script> {{ 6 * 7 }}
[Run](javascript:alert(1))

3. Third

| Item | Load |
|---|--:|
| Tile | 10 psf |

![Detail "A"](detail.png)

```
one

# two
```
"""
PLAN, DETAIL = pdf_of("Roof", "Floor"), png_of(40, 20)
JOB = {
    "_project.yaml": "job: Quince\npages: [notes.md, {file: Key Plan.pdf, title: Framing}, detail.png, old/notes.md]",
    "notes.md": NOTES,
    "old/notes.md": "# Earlier notes\n\nNone.\n",
    "Key Plan.pdf": PLAN,
    "detail.png": DETAIL,
    "notes.yaml": {},
}


@pytest.fixture(scope="module", params=["mkdocs", pytest.param("zensical", marks=pytest.mark.slow)])
def section(request, tmp_path_factory):
    folder = sites.project(tmp_path_factory.mktemp("job"), JOB)
    if request.param == "zensical":
        assert sites.beambook(folder, "export", "-o", "docs/beams").returncode == 0
        (folder / "mkdocs.yml").write_text("site_name: Test\n")
        return sites.build_by_command(folder, "zensical") / "beams"
    return sites.build(folder) / "beams"


def article(section, name):
    return (section / name / "index.html").read_text("utf-8").partition("<article")[2].partition("</article>")[0]


def test_markdown_keeps_its_form_and_its_words_stay_text(section):
    page = article(section, "_page-notes")
    for part in (
        '<h2 id="soil">',
        "<strong>1,500 psf</strong>",
        '<a href="https://example.com/soil">',
        '<ol start="3">',
    ):
        assert part in page
    assert '<td class="bb-r">10 psf</td>' in page and "Quince" in page
    assert "&lt;script&gt;alert(1)&lt;/script&gt; {{ 6 * 7 }}" in page and "javascript:" not in page
    assert page.count("<h1") == 1 and "# two" in page


def test_a_picture_lies_inside_its_page(section):
    for name in ("_page-notes", "_page-detail"):
        assert f'src="data:image/png;base64,{base64.b64encode(DETAIL).decode()}"' in article(section, name)


def test_a_pdf_is_published_as_it_is(section):
    assert "Framing (PDF, 2 sheets)" in article(section, "_page-key-plan")
    assert (section / "_page-key-plan.pdf").read_bytes() == PLAN
    sites.assert_links_lead_somewhere(section / "_page-key-plan/index.html")


def test_no_page_takes_the_address_of_another_or_of_a_member(section):
    assert "Earlier notes" in article(section, "_page-notes-2")
    assert "Every check passes" in article(section, "notes")


@pytest.mark.parametrize("section", ["mkdocs"], indirect=True)
def test_they_follow_the_schedule_and_search_finds_their_words(section):
    listed = sites.navigation(section.parent)
    assert listed[-5:] == ["General notes", "Framing", "Detail", "Earlier notes", "Notes"]
    entries = json.loads((section.parent / "search/search_index.json").read_text("utf-8"))["docs"]
    assert [entry["location"] for entry in entries if "1,500 psf" in entry["text"]] == ["beams/_page-notes/#soil"]
    assert not any("base64" in entry["text"] for entry in entries)
