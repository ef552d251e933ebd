"""A new job under Zensical, which runs no plugins."""

import subprocess

import pytest

from tests.support import sites
from tests.support.beams import text, write

pytestmark = pytest.mark.slow
MISSING = "built without the Beambook plugin"


@pytest.fixture
def job(tmp_path):
    assert sites.beambook(tmp_path, "new", ".").returncode == 0
    return tmp_path


def test_a_job_that_is_built_without_the_plugin_says_what_is_missing(job):
    sites.run(job, "zensical", "build")
    home = (job / "site/index.html").read_text("utf-8")
    assert MISSING in home and "beambook export -o docs/beams" in home


def test_the_plugin_builds_a_job_that_holds_an_older_export(job):
    assert sites.beambook(job, "export", "-o", "docs/beams").returncode == 0
    write(job / "beams", {"joist.yaml": (job / "beams/joist.yaml").read_text().replace("Floor joist", "Loft joist")})
    site = sites.build_by_command(job)
    assert MISSING not in (site / "index.html").read_text("utf-8")
    assert "Loft joist" in (site / "beams/joist/index.html").read_text("utf-8")
    sites.assert_links_lead_somewhere(site / "beams/index.html")


def test_export_watch_beside_zensical_serve_follows_each_save(job):
    """wL²/8 over 12 ft is 5400 ft-lb for 300 plf, and 5706 for 317 plf."""
    beams, exported = write(job / "beams", {"header.yaml": {}}), job / "docs/beams"
    watch = (*sites.BEAMBOOK, "export", "--watch", "-o", exported)
    with sites.running(job, *watch, stdout=subprocess.PIPE, text=True) as watcher:
        assert any("up to date" in line for line in watcher.stdout)
        with sites.serve(job, "zensical") as url:

            def shows(words):
                return sites.wait_for(f"{url}beams/header/", lambda page: words in page)

            shows(">5400<")
            before = {path: path.stat().st_mtime_ns for path in exported.rglob("*")}
            write(beams, {"header.yaml": {"loads": [{"dead": "317 plf"}]}})
            assert ">5400<" not in shows(">5706<")
            assert any("up to date" in line for line in watcher.stdout)
            rewritten = {path.name for path, time in before.items() if path.stat().st_mtime_ns != time}
            assert rewritten == {"header.md", "index.md", "schedule.csv"}

            write(beams, {"header.yaml": "spna: 12 ft\n" + text()})
            assert "Every check passes" not in shows("header.yaml:1:")
            write(beams, {"header.yaml": {}})
            shows(">5400<")
