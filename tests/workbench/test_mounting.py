"""Where the workbench is, and where it is not."""

import contextlib
import json
import re
import subprocess
import sys

import pytest
from mkdocs.livereload import LiveReloadServer

from beambook.cli.opening import job_in
from beambook.plugin.serving import Preview
from beambook.scaffold.project import start_project
from tests.support import sites
from tests.support.beams import write
from tests.workbench.clients import JOB, Client, Refused, contents


def buttons(page):
    return re.findall(r'class="bb-edit" href="/_workbench/#([^"]*)"', page)


@pytest.mark.parametrize("generator", ["mkdocs", pytest.param("properdocs", marks=pytest.mark.slow)])
def test_every_served_page_has_its_button_and_a_save_reaches_the_book(tmp_path, generator):
    job = sites.project(tmp_path / "job", JOB | {"floor/Büro 2.yaml": JOB["floor/J1.yaml"]}, site_url="http://x/calcs")
    with sites.serve(job, generator) as url:
        for address, names in {
            "": [""],
            "beams/": ["_defaults", "_project"],
            "beams/floor/B1/": ["floor/B1"],
            "beams/floor/B1/index.html": ["floor/B1"],
            "beams/floor/B%C3%BCro%202/": ["floor/B%C3%BCro%202"],
        }.items():
            assert buttons(sites.fetch(f"{url}calcs/{address}")) == names
        Client(url).edit("save", "floor/B1", "span:", "title: Main girder\nspan:")
        sites.wait_for(f"{url}calcs/beams/floor/B1/", lambda page: "Main girder" in page)

        settings = (job / "mkdocs.yml").read_text()
        (job / "mkdocs.yml").write_text(settings.replace("pdf: false", "pdf: false\n    workbench: false"))
        sites.wait_for(f"{url}calcs/beams/", lambda page: page and not buttons(page))
        assert sites.fetch(f"{url}_workbench/") == sites.fetch(f"{url}_workbench/session") == ""


@pytest.mark.parametrize(
    ("host", "is_on"), [("127.0.0.1", True), ("localhost", True), ("0.0.0.0", False), ("::", False)]
)
def test_it_is_on_only_when_the_server_listens_on_loopback(tmp_path, host, is_on):
    """This server is never bound to its address."""
    with LiveReloadServer(builder=None, host=host, port=0, root=str(tmp_path)) as server:
        plain = server.get_app()
        Preview().mount_workbench(server, lambda: True)
        assert (server.get_app() != plain) == is_on


def test_the_built_site_and_the_export_hold_no_trace_of_it(tmp_path):
    job = sites.project(tmp_path / "job", JOB)
    site = sites.build(job)
    assert sites.beambook(job, "export", "-o", "exported").returncode == 0
    files = contents(site) | contents(job / "exported")
    assert len(files) > 20
    assert [
        name for name, data in files.items() if re.search(rb"(?i)workbench|bb-edit|ace\.js", name.encode() + data)
    ] == []


def test_a_build_and_a_check_never_load_it(tmp_path):
    job = sites.project(tmp_path / "job", JOB)
    loaded = "import sys, beambook.cli, beambook.plugin; print([m for m in sys.modules if 'workbench' in m])"
    assert subprocess.run([sys.executable, "-c", loaded], cwd=job, capture_output=True, text=True).stdout == "[]\n"


@contextlib.contextmanager
def opened(folder, *arguments):
    command = ("-m", "beambook", "open", "--no-browser", *arguments)
    with sites.running(folder, *command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as process:
        url = re.search(r"(http://127\.0\.0\.1:\d+/)_workbench/", process.stdout.readline())[1]
        yield url, process


def test_open_serves_a_job_that_has_no_site_and_leaves_its_folder_as_it_was(beams):
    write(beams.parent, {"notes.md": "# Notes\n"})
    write(beams, {"_project.yaml": JOB["_project.yaml"] + "pages: [notes.md]\n"})
    before = contents(beams.parent)
    with opened(beams.parent.parent, "job", "--port", str(sites.free_port())) as (url, process):
        assert buttons(sites.wait_for(f"{url}beams/floor/B1/", bool)) == ["floor/B1"]
        assert contents(beams.parent) == before
        Client(url).printed("issue", revision="A", description="", brief=True)
        process.terminate()
        assert process.stdout.read().splitlines() == ["Keep this window open while you work. Ctrl+C ends it."]
    assert (beams.parent / "issued/A/calculations.pdf").is_file()


def test_with_no_job_it_offers_the_templates_and_then_the_recent_job(tmp_path):
    (tmp_path / "jobs/taken").mkdir(parents=True)
    for is_first in (True, False):
        (empty := tmp_path / f"empty {is_first}").mkdir()
        with opened(empty, *["../jobs"] * is_first, "--port", str(sites.free_port())) as (url, _):
            session = json.loads(sites.wait_for(f"{url}_workbench/session", bool))
            assert [job["name"] for job in session["recent"]] == ([] if is_first else ["Oak St"])
            chooser = Client(url)
            if is_first:
                for name in ("taken", "../out", "NUL"):
                    with pytest.raises(Refused):
                        chooser("start", name=name, template="deck")
                chooser("start", name="Oak St", template="deck")
            else:
                chooser("reopen", key=session["recent"][0]["key"])
            sites.wait_for(f"{url}_workbench/session", lambda text: "addresses" in text)
            assert "framing/DB1" in [file["id"] for file in Client(url)("job")["files"]]


@pytest.mark.parametrize("dropped", [".", "beams", "beams/framing", "beams/framing/DB1.yaml", "mkdocs.yml", "docs"])
def test_any_part_of_a_job_opens_the_whole(tmp_path, dropped):
    start_project(tmp_path / "job", "deck")
    assert job_in(tmp_path / "job" / dropped)[:3] == (tmp_path / "job/beams", tmp_path / "job", ())


def test_a_folder_of_jobs_is_no_job(tmp_path):
    start_project(tmp_path / "jobs/one")
    assert job_in(tmp_path / "jobs") is None
