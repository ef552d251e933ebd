"""The manual's verification page."""

import re
import subprocess
import sys

import pytest

from tests.support.beams import REPOSITORY
from tests.verification import irc, medeek, printouts, tables
from tests.verification.examples import EXAMPLES
from tests.verification.figure import Figure

HOOK = REPOSITORY / "tests" / "verification" / "page.py"


@pytest.mark.slow
def test_mkdocs_fills_the_page_from_every_case(tmp_path):
    (tmp_path / "docs").mkdir()
    (tmp_path / "docs" / "verification.md").write_bytes((REPOSITORY / "docs" / "verification.md").read_bytes())
    (tmp_path / "docs" / "index.md").write_text("<!-- summary -->")
    (tmp_path / "mkdocs.yml").write_text(f"site_name: Manual\nhooks: ['{HOOK}']\n", encoding="utf-8")
    subprocess.run([sys.executable, "-m", "mkdocs", "build", "-q"], cwd=tmp_path, check=True, timeout=120)
    page = (tmp_path / "site" / "verification" / "index.html").read_text(encoding="utf-8")
    figures = [f for example in (*EXAMPLES, *printouts.EXAMPLES) for f in example().figures] + [
        f for n in medeek.BEAMS for f in medeek.figures(n)
    ]
    assert len(re.findall(r"<td>(?:Agrees|Traced|Differs)", page)) == len(figures)
    assert len(re.findall(r"<td>(?:bending|deflection)</td>", page)) == len(irc.CELLS)
    assert all(figure.reason.replace("`", "") in re.sub("</?code>", "", page) for figure in figures)
    assert set(re.findall(r'<td><a href="#([\w-]+)"', page)) <= set(re.findall(r'<h2 id="([\w-]+)"', page))
    assert not re.search(r"<!-- \w+ -->", page)
    assert "<!-- summary -->" in (tmp_path / "site" / "index.html").read_text(encoding="utf-8")


def test_a_figure_that_drifts_reads_as_differing(monkeypatch):
    drifted = [Figure("span", "100", 103.0), Figure("A", "100", 103.0, "A reason.", traced=102.0)]
    monkeypatch.setattr(medeek, "figures", lambda name: drifted)
    sections = tables.sections()
    assert "| [Medeek reports](#medeek-reports) | 5 | 10 | 0 | 0 | 10 |" in sections["summary"]
    assert "| Design span, in | 100 | 103.0 | +3.00% | Differs |" in sections["medeek"]
